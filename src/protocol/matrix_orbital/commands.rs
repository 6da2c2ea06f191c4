//! What all models can do, in Matrix Orbital's commands.

use super::modes::BLOCK;
use super::text::code_of;
use super::{AT_CURSOR, State, UNKNOWN, command, command_with, opcode};
use crate::custom_char::SLOTS;
use crate::error::{Argument, Checked, check_index};
use crate::matrix_orbital::Setting;
use crate::model::{MatrixOrbitalModel, Panel};
use crate::protocol::{Bytes, Commands, bit};
use crate::{Brightness, CustomChar};

impl<M: MatrixOrbitalModel> State<M> {
    pub(super) const BRIGHTNESS: u8 = match M::PANEL {
        Panel::Lcd => opcode::LCD_BRIGHTNESS,
        Panel::Vfd | Panel::VfdReversed => opcode::VFD_BRIGHTNESS,
    };

    pub(super) fn send_homing(&mut self, opcode: u8, out: &mut Bytes) {
        (self.column, self.row, self.position) = (0, 0, AT_CURSOR);
        command(opcode, out);
    }
}

/// Keeps the prefix out of a level. If the module restarted just before that byte, it would make
/// a command of the text that follows; and nobody can see the difference.
pub(super) fn safe_level(level: u8) -> u8 {
    if level == opcode::PREFIX { 0xFF } else { level }
}

impl<M: MatrixOrbitalModel> Commands for State<M> {
    fn home(&mut self, out: &mut Bytes) {
        self.send_homing(opcode::HOME, out);
    }

    fn check_cursor(&self, column: u8, row: u8) -> Checked<()> {
        check_index(Argument::Column, column.into(), Self::COLUMNS.into())?;
        check_index(Argument::Row, row.into(), Self::ROWS.into())
    }

    fn set_cursor(&mut self, column: u8, row: u8, out: &mut Bytes) {
        (self.column, self.row, self.position) = (column, row, UNKNOWN);
        self.place_cursor(out);
    }

    fn cursor_left(&mut self, out: &mut Bytes) {
        self.step_left(out);
    }

    fn cursor_right(&mut self, out: &mut Bytes) {
        self.step_right(out);
    }

    fn show_cursor(&mut self, visible: bool, out: &mut Bytes) {
        self.apply(Setting::UnderlineCursor(visible), out);
        if !visible && self.has(BLOCK) {
            self.apply(Setting::BlockCursor(false), out);
        }
    }

    fn put_code(&mut self, code: u8, out: &mut Bytes) {
        self.write(code, out);
    }

    fn put_char(&mut self, character: char, out: &mut Bytes) {
        self.write(code_of::<M>(character), out);
    }

    fn check_slot(&self, slot: u8) -> Checked<()> {
        check_index(Argument::Slot, slot.into(), SLOTS.into())
    }

    fn define_char(&mut self, slot: u8, shape: CustomChar, out: &mut Bytes) {
        command_with(opcode::DEFINE_CHAR, slot, out);
        out.extend(&shape.rows());
        self.loaded_set = None;
        self.knowledge.intact_slots &= !bit(slot);
    }

    fn brightness_level(brightness: Brightness) -> Checked<u8> {
        Ok(match M::PANEL {
            Panel::Vfd => brightness.in_steps(4)?.saturating_sub(1),
            Panel::VfdReversed => 4u8.saturating_sub(brightness.in_steps(4)?).min(3),
            Panel::Lcd => safe_level(brightness.in_steps(255)?),
        })
    }

    fn set_brightness(&mut self, level: u8, out: &mut Bytes) {
        self.send_brightness(Self::BRIGHTNESS, level, out);
    }

    fn set_on(&mut self, on: bool, out: &mut Bytes) {
        self.apply(if on { Setting::On } else { Setting::Off }, out);
    }
}
