//! What all models can do, in Noritake's commands.

use super::download::slot_code;
use super::setting::{ALL_SCREEN, BRIGHTNESS, CURSOR, POWER, SCREEN_MODE};
use super::{CLEAR, HOME, State};
use crate::custom_char::SLOTS;
use crate::error::{Argument, Checked, check_index};
use crate::model::NoritakeModel;
use crate::noritake::{Dots, Rows};
use crate::protocol::{Bytes, Commands, Glass, Place};
use crate::{Brightness, CustomChar};

impl<M: NoritakeModel> State<M> {
    /// Whether the module's cursor is known to be where the base window reaches all the glass.
    pub(super) fn reaches_glass(&self) -> bool {
        self.actual(SCREEN_MODE) == ALL_SCREEN
            || self.parked != Place::Unknown
            || (self.placed & 1 != 0 && self.panes[0].x <= Self::WIDTH && !self.panes[0].hidden)
    }

    pub(super) fn clear_window(&mut self, out: &mut Bytes) {
        self.knowledge.glass = Glass::Unknown;
        if self.in_base() {
            self.go_home();
            self.knowledge.glass = Glass::Blank;
        }
        self.send_homing(CLEAR, out);
    }

    /// Sends `HOME` or `CLEAR`, which act on the area that holds the cursor.
    fn send_homing(&mut self, code: u8, out: &mut Bytes) {
        self.enter_window(out);
        if self.in_base() && !self.reaches_glass() {
            super::cursor::goto(0, 0, out);
        }
        out.push(code);
        self.aim(0, 0);
        self.pane_mut().hidden = false;
        self.mark_placed();
    }
}

impl<M: NoritakeModel> Commands for State<M> {
    fn home(&mut self, out: &mut Bytes) {
        if self.areas_match() {
            self.send_homing(HOME, out);
        } else {
            self.set_cursor_dots(Dots(0), Rows(0), out);
        }
    }

    fn check_cursor(&self, column: u8, row: u8) -> Checked<()> {
        let (columns, rows) = self.cells();
        check_index(Argument::Column, column.into(), columns.into())?;
        check_index(Argument::Row, row.into(), rows.into())
    }

    fn set_cursor(&mut self, column: u8, row: u8, out: &mut Bytes) {
        let x = Dots(u16::from(column) * self.cell_width());
        self.set_cursor_dots(x, Rows(row * self.cell_rows()), out);
    }

    fn cursor_left(&mut self, out: &mut Bytes) {
        self.step_left(out);
    }

    fn cursor_right(&mut self, out: &mut Bytes) {
        self.step_right(out);
    }

    fn show_cursor(&mut self, visible: bool, out: &mut Bytes) {
        self.choose(CURSOR, visible.into(), out);
    }

    fn prepare_text(&mut self, out: &mut Bytes) -> bool {
        self.rebase(out)
    }

    fn put_code(&mut self, code: u8, out: &mut Bytes) {
        match code {
            b'\n' => self.new_line(out),
            b'\r' => self.carriage_return(),
            _ => {
                let code = self.make_ready_for(self.encode_raw(code), out);
                self.advance(code, out);
            }
        }
    }

    fn put_char(&mut self, character: char, out: &mut Bytes) {
        match character {
            '\n' | '\r' => self.put_code(character as u8, out),
            _ => {
                let code = self.make_ready_for(self.encode(character), out);
                self.advance(code, out);
            }
        }
    }

    fn check_slot(&self, slot: u8) -> Checked<()> {
        check_index(Argument::Slot, slot.into(), SLOTS.into())?;
        self.check_downloads(slot_code(slot), 1)
    }

    fn define_char(&mut self, slot: u8, shape: CustomChar, out: &mut Bytes) {
        self.begin_downloads(slot_code(slot), 1, out);
        Self::download(&shape.into(), out);
    }

    fn brightness_level(brightness: Brightness) -> Checked<u8> {
        Ok(brightness.in_steps(8)?.max(1))
    }

    fn set_brightness(&mut self, level: u8, out: &mut Bytes) {
        self.choose(BRIGHTNESS, level, out);
    }

    fn set_on(&mut self, on: bool, out: &mut Bytes) {
        self.choose(POWER, on.into(), out);
    }
}
