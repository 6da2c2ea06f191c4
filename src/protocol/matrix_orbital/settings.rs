//! Modes, outputs, and the commands that store them.

use super::commands::safe_level;
use super::modes::{BLOCK, NO_WRAP, OFF, SCROLL, SPARES_LEVELS, UNDERLINE};
use super::{State, command, command_with, opcode};
use crate::error::{Argument, Checked, check};
use crate::matrix_orbital::{Lock, Setting};
use crate::model::{MatrixOrbitalModel, Panel};
use crate::protocol::{Bytes, bit};
use crate::time::millis;

const MINUTE_MS: u32 = 60_000;
const LOCK_KEY: [u8; 2] = [0xF5, 0xA0];

impl<M: MatrixOrbitalModel> State<M> {
    pub const BRIGHTNESS_SAVE: u8 = match M::PANEL {
        Panel::Lcd => opcode::SAVE_LCD_BRIGHTNESS,
        Panel::Vfd | Panel::VfdReversed => opcode::SAVE_VFD_BRIGHTNESS_OR_LCD_CONTRAST,
    };

    pub fn check_gpo(number: u8) -> Checked<()> {
        const { assert!(M::GPOS <= 8, "a model has 8 GPOs at most") };
        check(Argument::Gpo, number.into(), 1, M::GPOS.into())
    }

    pub fn check_setting(setting: Setting) -> Checked<()> {
        match setting {
            Setting::Gpo { number, .. } => Self::check_gpo(number),
            Setting::OnFor(time) => check(Argument::Timeout, millis(time), 1, 90 * MINUTE_MS),
            _ => Ok(()),
        }
    }

    #[inline]
    pub fn apply(&mut self, setting: Setting, out: &mut Bytes) {
        match setting {
            Setting::LineWrap(on) => self.set_mode(NO_WRAP, !on, out),
            Setting::AutoScroll(on) => self.set_mode(SCROLL, on, out),
            Setting::UnderlineCursor(on) => self.set_mode(UNDERLINE, on, out),
            Setting::BlockCursor(on) => self.set_mode(BLOCK, on, out),
            Setting::Gpo { number, on } => self.set_gpo(number, on, out),
            Setting::On => self.turn_on(0, out),
            Setting::OnFor(time) => self.turn_on(millis(time).div_ceil(MINUTE_MS) as u8, out),
            Setting::Off => self.set_mode(OFF, true, out),
        }
    }

    fn turn_on(&mut self, timeout_minutes: u8, out: &mut Bytes) {
        self.timeout_minutes = timeout_minutes;
        self.set_mode(OFF, false, out);
    }

    pub(super) fn set_gpo(&mut self, number: u8, on: bool, out: &mut Bytes) {
        let mask = bit(number.wrapping_sub(1));
        let outputs = self.outputs();
        outputs.switched_gpos |= mask;
        outputs.gpos_on = if on {
            outputs.gpos_on | mask
        } else {
            outputs.gpos_on & !mask
        };
        command_with(
            if on { opcode::GPO_ON } else { opcode::GPO_OFF },
            number,
            out,
        );
    }

    pub fn save_brightness(&mut self, level: u8, out: &mut Bytes) {
        self.send_brightness(Self::BRIGHTNESS_SAVE, level, out);
    }

    pub(super) fn send_brightness(&mut self, opcode: u8, level: u8, out: &mut Bytes) {
        self.track_modes();
        self.outputs().brightness = Some(level);
        command_with(opcode, level, out);
    }

    /// A filler that ends a torn brightness or contrast is taken as the level.
    pub(super) fn replay_levels(&mut self, out: &mut Bytes) {
        let is_spared = self.has(SPARES_LEVELS);
        self.modes &= !SPARES_LEVELS;
        if !is_spared && let Some(outputs) = self.outputs {
            if let Some(level) = outputs.brightness {
                command_with(Self::BRIGHTNESS, level, out);
            }
            if let Some(level) = outputs.contrast {
                command_with(opcode::CONTRAST, level, out);
            }
        }
    }

    pub fn set_contrast(&mut self, opcode: u8, level: u8, out: &mut Bytes) {
        const {
            assert!(
                matches!(M::PANEL, Panel::Lcd),
                "a model with `HasContrast` is an LCD"
            )
        };
        self.track_modes();
        self.outputs().contrast = Some(safe_level(level));
        command_with(opcode, safe_level(level), out);
    }

    pub fn lock(opcode: u8, lock: Lock, out: &mut Bytes) {
        command(opcode, out);
        out.extend(&LOCK_KEY);
        out.push(lock.level());
    }
}
