//! Text and the cursor.

use super::MatrixOrbital;
use super::execute::index_of;
use crate::model::Panel;

const BACKSPACE: u8 = 0x08;
const NEW_LINE: u8 = 0x0A;
const FORM_FEED: u8 = 0x0C;
const CARRIAGE_RETURN: u8 = 0x0D;

/// What a cell shows. It refers to slots, so that it changes when they do.
#[derive(Clone, Copy)]
pub enum Cell {
    Code(u8),
    /// A slot flipped left to right: bars in both directions need nine shapes from eight slots.
    Mirrored(u8),
}

pub const SPACE: Cell = Cell::Code(b' ');

impl MatrixOrbital {
    pub(super) fn take_text(&mut self, byte: u8) {
        match byte {
            BACKSPACE => {
                self.move_back();
                self.put(self.cursor, SPACE);
            }
            NEW_LINE => self.start_next_row(),
            FORM_FEED => self.clear(),
            CARRIAGE_RETURN => self.cursor.0 = 0,
            code => {
                // Wrap may have been turned on while the cursor was past the row's end.
                self.wrap_if_due();
                self.put(self.cursor, Cell::Code(code));
                self.step_right();
                self.wrap_if_due();
            }
        }
    }

    /// Sets a cell; one past the row's end is lost.
    pub(super) fn put(&mut self, (column, row): (usize, usize), cell: Cell) {
        if column < self.columns {
            self.cells[row * self.columns + column] = cell;
        }
    }

    pub(super) fn clear(&mut self) {
        self.cells.fill(SPACE);
        self.cursor = (0, 0);
    }

    pub(super) fn go_to(&mut self, column: u8, row: u8) -> Option<()> {
        let (column, row) = (index_of(column, usize::MAX)?, index_of(row, self.rows)?);
        self.cursor = if column < self.columns {
            (column, row)
        } else {
            (0, (row + 1) % self.rows)
        };
        Some(())
    }

    pub(super) fn move_back(&mut self) {
        match self.cursor {
            (0, row) if self.settings.wrap => {
                self.cursor = (self.columns - 1, (row + self.rows - 1) % self.rows);
            }
            (column, _) => self.cursor.0 = column.saturating_sub(1),
        }
    }

    pub(super) fn move_forward(&mut self) {
        if self.settings.wrap {
            self.cursor = self.next_cell();
        } else {
            self.cursor.0 = (self.cursor.0 + 1).min(self.columns);
        }
    }

    /// The cell after the cursor's, where the first cell follows the last.
    pub(super) fn next_cell(&self) -> (usize, usize) {
        let (column, row) = self.cursor;
        if column + 1 < self.columns {
            (column + 1, row)
        } else {
            (0, (row + 1) % self.rows)
        }
    }

    fn step_right(&mut self) {
        let limit = self.hidden_row_end().unwrap_or(self.columns);
        self.cursor.0 = (self.cursor.0 + 1).min(limit);
    }

    fn wrap_if_due(&mut self) {
        let row_end = if self.settings.wrap {
            Some(self.columns)
        } else {
            self.hidden_row_end()
        };
        if row_end.is_some_and(|end| self.cursor.0 >= end) {
            self.start_next_row();
        }
    }

    /// With wrap off, the MOI-AV162 loses one row's worth of text and then goes on in the next.
    fn hidden_row_end(&self) -> Option<usize> {
        let is_av162 = (self.columns, self.rows) == (16, 2) && self.facts.panel != Panel::Lcd;
        is_av162.then_some(2 * self.columns)
    }

    fn start_next_row(&mut self) {
        let row = self.cursor.1;
        if row + 1 == self.rows && self.settings.auto_scroll {
            self.cells.rotate_left(self.columns);
            self.cells[row * self.columns..].fill(SPACE);
            self.cursor = (0, row);
        } else {
            self.cursor = (0, (row + 1) % self.rows);
        }
    }
}
