//! Text, and the cursor that follows it.

use super::modes::{Event, NO_WRAP};
use super::{AT_CURSOR, State, UNKNOWN, command, goto, opcode};
use crate::charset::Rom;
use crate::charset::shaping::{REPLACEMENT, Repertoire};
use crate::model::MatrixOrbitalModel;
use crate::protocol::{Bytes, Glass};

/// Whether the module would act on `code` rather than show it.
pub(super) fn is_control(code: u8) -> bool {
    is_break(code) || is_command(code)
}

fn is_break(code: u8) -> bool {
    code == b'\n' || code == b'\r'
}

/// Backspace, clear or the prefix.
fn is_command(code: u8) -> bool {
    code | 0x04 == 0x0C || code == opcode::PREFIX
}

/// The code for a shaped character.
#[inline(never)]
pub(super) fn code_of<M: MatrixOrbitalModel>(character: char) -> u8 {
    match character {
        '\0'..='\r' => character as u8,
        _ => M::Rom::code(character)
            .filter(|&code| !is_control(code))
            .unwrap_or(REPLACEMENT),
    }
}

impl<M: MatrixOrbitalModel> Repertoire for State<M> {
    const KATAKANA: bool = M::Rom::KATAKANA;

    fn has(character: char) -> bool {
        character == REPLACEMENT.into()
            || (character >= ' ' && code_of::<M>(character) != REPLACEMENT)
    }
}

impl<M: MatrixOrbitalModel> State<M> {
    /// Brings the module's cursor to the user's, which has to be in a cell.
    #[inline(never)]
    pub(super) fn place_cursor(&mut self, out: &mut Bytes) {
        if core::mem::replace(&mut self.position, AT_CURSOR) != AT_CURSOR {
            goto(self.column, self.row, out);
        }
    }

    #[inline(never)]
    pub(super) fn write(&mut self, code: u8, out: &mut Bytes) {
        let code = if is_command(code) { REPLACEMENT } else { code };
        let is_break = is_break(code);
        if is_break || self.column == Self::COLUMNS {
            if self.tell(out, Event::RowEnd(code)) {
                return;
            }
            let was_full = core::mem::take(&mut self.column) == Self::COLUMNS;
            if code != b'\r' {
                self.row = self.row_below();
            }
            // After a full row the module is in the next already, so a new line is free.
            if code == b'\r' || !was_full {
                self.position = UNKNOWN;
            }
            if is_break {
                return;
            }
        }
        self.send_code(out, code);
        self.column += 1;
    }

    #[inline(always)]
    pub(super) fn send_code(&mut self, out: &mut Bytes, code: u8) {
        self.place_cursor(out);
        self.knowledge.glass = Glass::Unknown;
        out.push(code);
    }

    pub(super) fn row_above(&self) -> u8 {
        self.row.checked_sub(1).unwrap_or(Self::ROWS - 1)
    }

    pub(super) fn row_below(&self) -> u8 {
        if self.row == Self::ROWS - 1 {
            0
        } else {
            self.row + 1
        }
    }

    pub(super) fn step_left(&mut self, out: &mut Bytes) {
        let had_overrun = self.has_overrun();
        self.leave_row_end();
        if had_overrun {
            self.place_cursor(out);
        } else if self.column > 0 {
            self.step(opcode::BACK, self.column - 1, self.row, out);
        } else if !self.has(NO_WRAP) {
            self.step(opcode::BACK, Self::COLUMNS - 1, self.row_above(), out);
        }
    }

    pub(super) fn step_right(&mut self, out: &mut Bytes) {
        if self.has_overrun() {
            return;
        }
        self.leave_row_end();
        if self.column < Self::COLUMNS - 1 {
            self.step(opcode::FORWARD, self.column + 1, self.row, out);
        } else if !self.has(NO_WRAP) {
            self.step(opcode::FORWARD, 0, self.row_below(), out);
        }
    }

    fn step(&mut self, opcode: u8, column: u8, row: u8, out: &mut Bytes) {
        (self.column, self.row) = (column, row);
        if self.position == AT_CURSOR {
            command(opcode, out);
        } else {
            self.place_cursor(out);
        }
    }
}
