//! The user's cursor, and bringing the module's to it.

use super::setting::{FONT_WIDTH, MAGNIFICATION};
use super::windows::Pane;
use super::{BACK, FORWARD, State, US};
use crate::error::{Argument, Checked, check_index};
use crate::model::NoritakeModel;
use crate::noritake::{Dots, Rows};
use crate::protocol::{Bytes, Place, bit};

#[inline(never)]
pub(super) fn goto(x: u16, row: u8, out: &mut Bytes) {
    out.push_word(u16::from_le_bytes([US, 0x24]));
    out.push_word(x);
    out.push_word(row.into());
}

impl<M: NoritakeModel> State<M> {
    /// The width of a cell in dots, in the user's font.
    pub(super) fn cell_width(&self) -> u16 {
        (6 + u16::from(self.wanted(FONT_WIDTH) & 1)) * self.magnification_x()
    }

    pub(super) fn magnification_x(&self) -> u16 {
        u16::from(self.wanted(MAGNIFICATION) >> 4).max(1)
    }

    /// The height of a cell in rows.
    pub(super) fn cell_rows(&self) -> u8 {
        (self.wanted(MAGNIFICATION) & 0x0F).max(1)
    }

    /// The whole cells of the user's window. The base window's are those on the glass.
    pub(super) fn cells(&self) -> (u16, u8) {
        let width = if self.in_base() {
            Self::WIDTH
        } else {
            self.pane().width
        };
        (
            width.checked_div(self.cell_width()).unwrap_or(0),
            self.pane().rows / self.cell_rows(),
        )
    }

    pub(super) fn is_placed(&self) -> bool {
        self.placed & bit(self.window()) != 0
    }

    pub(super) fn mark_placed(&mut self) {
        self.unplace();
        self.placed |= bit(self.window());
    }

    pub(super) fn unplace(&mut self) {
        if self.in_base() {
            self.parked = Place::Unknown;
        }
        self.placed &= !bit(self.window());
    }

    pub(super) fn unplace_base(&mut self) {
        self.placed &= !1;
        self.parked = Place::Unknown;
    }

    /// Moves the user's cursor only.
    pub(super) fn aim(&mut self, x: u16, row: u8) {
        let pane = self.pane_mut();
        (pane.x, pane.row) = (x, row);
    }

    /// Selects the user's window and brings the module's cursor to the user's.
    pub(super) fn place_cursor(&mut self, out: &mut Bytes) {
        self.enter_window(out);
        if self.is_placed() {
            return;
        }
        let (end, pane) = (self.text_span().1, self.pane());
        // No command goes past the end of a row, so step there from the last cell.
        let past_end = pane.x >= end;
        let x = if past_end {
            end.saturating_sub(self.cell_width())
        } else {
            pane.x
        };
        goto(self.memory_x(x), pane.top + pane.row, out);
        if past_end {
            self.sync(FONT_WIDTH, out);
            self.sync(MAGNIFICATION, out);
            out.push(FORWARD);
        }
        self.mark_placed();
    }

    pub fn check_cursor_dots(&self, x: Dots, row: Rows) -> Checked<()> {
        check_index(Argument::X, x.0.into(), self.pane().width.into())?;
        check_index(Argument::Row, row.0.into(), self.pane().rows.into())
    }

    pub fn set_cursor_dots(&mut self, x: Dots, row: Rows, out: &mut Bytes) {
        self.aim(x.0, row.0);
        self.pane_mut().hidden = x.0 >= Self::WIDTH;
        self.unplace();
        self.place_cursor(out);
    }

    pub(super) fn step_left(&mut self, out: &mut Bytes) {
        let ((start, end), cell, pane) = (self.text_span(), self.cell_width(), self.pane());
        self.enter_text(out);
        if pane.x >= start + cell {
            self.aim(pane.x - cell, pane.row);
            if self.is_placed() && pane.x < end && self.areas_match() {
                return out.push(BACK);
            }
        } else {
            let last_column = (end - start)
                .checked_div(cell)
                .unwrap_or(0)
                .saturating_sub(1);
            let row = pane.row.checked_sub(self.cell_rows());
            self.aim(
                start + last_column * cell,
                row.unwrap_or(pane.rows.saturating_sub(self.cell_rows())),
            );
        }
        self.unplace();
        self.place_cursor(out);
    }

    pub(super) fn step_right(&mut self, out: &mut Bytes) {
        let ((start, end), cell) = (self.text_span(), self.cell_width());
        self.enter_text(out);
        let mut is_simple = self.is_placed() && self.areas_match();
        // A cursor past the end of its row counts as being in the next, before and after the step.
        for step in [0, cell] {
            let Pane { x, row, .. } = self.pane();
            if x + step + cell > end {
                self.aim(start, self.next_row().unwrap_or(0));
                is_simple = false;
            } else {
                self.aim(x + step, row);
            }
        }
        if is_simple {
            return out.push(FORWARD);
        }
        self.unplace();
        self.place_cursor(out);
    }

    /// Whether the module's rows start and end where the user's do.
    pub(super) fn areas_match(&self) -> bool {
        !self.in_base() || self.viewport.is_home()
    }
}
