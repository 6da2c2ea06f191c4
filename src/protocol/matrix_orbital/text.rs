//! Text, and the cursor that follows it.

use super::{AT_CURSOR, State, UNKNOWN, command, goto, opcode};
use crate::charset::Rom;
use crate::charset::shaping::{REPLACEMENT, Repertoire};
use crate::model::MatrixOrbitalModel;
use crate::protocol::{Bytes, Glass};

/// Whether the module would act on `code` rather than show it.
pub(super) fn is_control(code: u8) -> bool {
    matches!(code, 0x08 | b'\n' | 0x0C | b'\r' | opcode::PREFIX)
}

/// The code for a shaped character.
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
        M::Rom::code(character).is_some_and(|code| !is_control(code))
    }
}

impl<M: MatrixOrbitalModel> State<M> {
    /// Brings the module's cursor to the user's.
    pub(super) fn place_cursor(&mut self, out: &mut Bytes) {
        if self.position != AT_CURSOR {
            goto(self.column, self.row, out);
            self.position = AT_CURSOR;
        }
    }

    /// Moves the user's cursor only.
    pub(super) fn aim(&mut self, column: u8, row: u8) {
        (self.column, self.row, self.row_filled) = (column, row, false);
    }

    pub(super) fn write(&mut self, code: u8, out: &mut Bytes) {
        let wraps = self.modes.wraps();
        let was_filled = self.row_filled;
        let on_last_row = self.row == Self::ROWS - 1;
        match code {
            b'\r' => {
                // After a full row, the cursor is already in the next.
                let row = if was_filled && wraps {
                    self.row_above()
                } else {
                    self.row
                };
                self.aim(0, row);
                self.position = UNKNOWN;
                return;
            }
            b'\n' => {
                self.row_filled = false;
                if was_filled && wraps {
                    return;
                }
                if on_last_row && self.modes.scrolls() {
                    self.send_code(b'\n', out);
                } else {
                    self.position = UNKNOWN;
                }
            }
            // Dropped here, because the MOI-AV162 would show it again further on.
            _ if was_filled && !wraps => return,
            _ => {
                self.send_code(if is_control(code) { REPLACEMENT } else { code }, out);
                self.row_filled = self.column == Self::COLUMNS - 1;
                if !self.row_filled {
                    self.column += 1;
                    return;
                }
                if !wraps {
                    self.position = UNKNOWN;
                    return;
                }
            }
        }
        self.column = 0;
        if !on_last_row {
            self.row += 1;
        } else if !self.modes.scrolls() {
            self.row = 0;
        }
    }

    fn send_code(&mut self, code: u8, out: &mut Bytes) {
        self.place_cursor(out);
        self.knowledge.glass = Glass::Unknown;
        out.push(code);
    }

    fn row_above(&self) -> u8 {
        self.row.checked_sub(1).unwrap_or(Self::ROWS - 1)
    }

    pub(super) fn step_left(&mut self, out: &mut Bytes) {
        if self.row_filled && !self.modes.wraps() {
            // The user's cursor is past the row's end, and the module's on its last cell.
            self.row_filled = false;
        } else if self.column > 0 {
            self.step(opcode::BACK, self.column - 1, self.row, out);
        } else if self.modes.wraps() {
            self.step(opcode::BACK, Self::COLUMNS - 1, self.row_above(), out);
        }
    }

    pub(super) fn step_right(&mut self, out: &mut Bytes) {
        if self.column < Self::COLUMNS - 1 {
            self.step(opcode::FORWARD, self.column + 1, self.row, out);
        } else if self.modes.wraps() {
            self.step(opcode::FORWARD, 0, (self.row + 1) % Self::ROWS, out);
        }
    }

    fn step(&mut self, opcode: u8, column: u8, row: u8, out: &mut Bytes) {
        self.aim(column, row);
        if self.position == AT_CURSOR {
            command(opcode, out);
        } else {
            self.place_cursor(out);
        }
    }
}
