//! Brightness, contrast, and on and off.

use core::time::Duration;

use super::{Display, Transport};
use crate::Brightness;
use crate::matrix_orbital::Setting;
use crate::model::{HasContrast, MatrixOrbitalModel, Model};
use crate::protocol::matrix_orbital::{Save, State, opcode};
use crate::protocol::{Commands, StateOf};

impl<I: Transport, M: Model> Display<I, M> {
    /// Sets the brightness of a VFD or of an LCD's backlight. Not stored.
    pub fn set_brightness(&mut self, brightness: Brightness) -> outcome!(()) {
        self.send_checked(
            StateOf::<M>::brightness_level(brightness),
            StateOf::<M>::set_brightness,
        )
    }

    /// Lights the glass, or an LCD's backlight, with no time-out. Not stored.
    pub fn turn_on(&mut self) -> outcome!(()) {
        self.send(|state, out| state.set_on(true, out))
    }

    /// Darkens the glass, or an LCD's backlight, keeping the picture. Not stored.
    pub fn turn_off(&mut self) -> outcome!(()) {
        self.send(|state, out| state.set_on(false, out))
    }
}

impl<I: Transport, M: MatrixOrbitalModel> Display<I, M> {
    /// Turns on now and off after `time`: 1 ms to 90 minutes, rounded up to whole ones. Not stored.
    ///
    /// The recovery from a fault turns on and starts the time again, even if it had run out.
    pub fn turn_on_for(&mut self, time: Duration) -> outcome!(()) {
        self.apply(Setting::OnFor(time))
    }

    /// Sets the brightness and stores it.
    pub fn save_brightness(&mut self, brightness: Brightness) -> outcome!(()) {
        self.save(
            Save::Always,
            State::<M>::brightness_level(brightness),
            State::save_brightness,
        )
    }
}

impl<I: Transport, M: HasContrast> Display<I, M> {
    /// Sets the contrast: higher is darker, and 128 is the default. 254 is sent as 255, since that
    /// byte starts a command. Not stored.
    pub fn set_contrast(&mut self, level: u8) -> outcome!(()) {
        self.send(move |state, out| state.set_contrast(opcode::CONTRAST, level, out))
    }

    /// Sets the contrast and stores it.
    pub fn save_contrast(&mut self, level: u8) -> outcome!(()) {
        self.save(Save::WhileRemembering, Ok(level), |state, level, out| {
            state.set_contrast(opcode::SAVE_VFD_BRIGHTNESS_OR_LCD_CONTRAST, level, out);
        })
    }
}
