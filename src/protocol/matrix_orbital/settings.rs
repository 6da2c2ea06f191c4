//! Modes, outputs, and the commands that store them.

use super::commands::safe_level;
use super::{State, command, command_with, opcode};
use crate::error::{Argument, Checked, check};
use crate::matrix_orbital::{Lock, Setting};
use crate::model::{MatrixOrbitalModel, Panel};
use crate::protocol::{Bytes, Recovery, bit};
use crate::time::millis;

const MINUTE_MS: u32 = 60_000;
const LOCK_KEY: [u8; 2] = [0xF5, 0xA0];

/// How a command gets into the EEPROM.
#[derive(Clone, Copy, PartialEq)]
pub enum Save {
    Always,
    /// Between `93 01` and `93 00`.
    WhileRemembering,
}

impl<M: MatrixOrbitalModel> State<M> {
    pub const BRIGHTNESS_SAVE: u8 = match M::PANEL {
        Panel::Lcd => opcode::SAVE_LCD_BRIGHTNESS,
        Panel::Vfd | Panel::VfdReversed => opcode::SAVE_VFD_BRIGHTNESS_OR_LCD_CONTRAST,
    };

    pub fn check_gpo(number: u8) -> Checked<()> {
        check(Argument::Gpo, number.into(), 1, M::GPOS.min(8).into())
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
        let modes = &mut self.modes;
        let (mode, on, if_on, if_off) = match setting {
            Setting::LineWrap(on) => {
                // A full row means something else under the other mode.
                self.row_filled &= on == modes.wraps();
                (&mut modes.wrap, on, opcode::WRAP_ON, opcode::WRAP_OFF)
            }
            Setting::AutoScroll(on) => {
                (&mut modes.scroll, on, opcode::SCROLL_ON, opcode::SCROLL_OFF)
            }
            Setting::UnderlineCursor(on) => (
                &mut modes.underline,
                on,
                opcode::UNDERLINE_ON,
                opcode::UNDERLINE_OFF,
            ),
            Setting::BlockCursor(on) => (&mut modes.block, on, opcode::BLOCK_ON, opcode::BLOCK_OFF),
            Setting::Gpo { number, on } => return self.set_gpo(number, on, out),
            Setting::On => return self.set_power(opcode::ON, 0, out),
            Setting::Off => return self.set_power(opcode::OFF, 0, out),
            Setting::OnFor(time) => {
                return self.set_power(opcode::ON, millis(time).div_ceil(MINUTE_MS) as u8, out);
            }
        };
        *mode = if on { if_on } else { if_off };
        command(*mode, out);
    }

    fn set_power(&mut self, opcode: u8, timeout_minutes: u8, out: &mut Bytes) {
        (self.modes.power, self.modes.timeout_minutes) = (opcode, timeout_minutes);
        self.send_power(out);
    }

    pub(super) fn send_power(&self, out: &mut Bytes) {
        command(self.modes.power, out);
        if self.modes.power == opcode::ON {
            out.push(self.modes.timeout_minutes);
        }
    }

    pub(super) fn set_gpo(&mut self, number: u8, on: bool, out: &mut Bytes) {
        let mask = bit(number.wrapping_sub(1));
        self.switched_gpos |= mask;
        self.gpos_on = if on {
            self.gpos_on | mask
        } else {
            self.gpos_on & !mask
        };
        command_with(
            if on { opcode::GPO_ON } else { opcode::GPO_OFF },
            number,
            out,
        );
    }

    pub fn save_brightness(&mut self, level: u8, out: &mut Bytes) {
        self.brightness = Some(level);
        command_with(Self::BRIGHTNESS_SAVE, level, out);
    }

    pub fn set_contrast(&mut self, opcode: u8, level: u8, out: &mut Bytes) {
        self.contrast = Some(safe_level(level));
        command_with(opcode, safe_level(level), out);
    }

    pub fn lock(opcode: u8, lock: Lock, out: &mut Bytes) {
        command(opcode, out);
        out.extend(&LOCK_KEY);
        out.push(lock.level());
    }

    /// Until `end_save`, a fault is mended at the EEPROM's pace. `length` is the command's.
    pub fn begin_save(&mut self, length: usize) {
        self.saving = true;
        self.knowledge.fillers_owed = length as u16;
    }

    pub fn end_save(&mut self) {
        self.saving = false;
        self.knowledge.fillers_owed = Self::COMMAND_FILLERS;
    }
}
