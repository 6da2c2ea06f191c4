//! Modes other than those of `init`, and what they change about recovery and text.
//!
//! The rest of the backend comes here through a function pointer, which the first change of a mode
//! sets. So firmware that changes none links none of this.

use super::{AT_CURSOR, State, UNKNOWN, command, command_with, goto, opcode};
use crate::model::MatrixOrbitalModel;
use crate::protocol::Bytes;

pub const NO_WRAP: u8 = 1 << 0;
pub const SCROLL: u8 = 1 << 1;
pub const UNDERLINE: u8 = 1 << 2;
pub const BLOCK: u8 = 1 << 3;
pub const OFF: u8 = 1 << 4;
/// No mode: the next replay is that of an `init` which follows no fault, so no level can be torn.
pub const SPARES_LEVELS: u8 = 1 << 5;

/// Each mode, with the opcodes that end and start it.
static SWITCHES: [(u8, u8, u8); 5] = [
    (NO_WRAP, opcode::WRAP_ON, opcode::WRAP_OFF),
    (SCROLL, opcode::SCROLL_OFF, opcode::SCROLL_ON),
    (UNDERLINE, opcode::UNDERLINE_OFF, opcode::UNDERLINE_ON),
    (BLOCK, opcode::BLOCK_OFF, opcode::BLOCK_ON),
    (OFF, opcode::ON, opcode::OFF),
];

pub(super) type Handler<M> = fn(&mut State<M>, &mut Bytes, Event) -> bool;

#[derive(Clone, Copy)]
pub(super) enum Event {
    /// Says whether replies have to be routed too.
    Replay(bool),
    Finish,
    /// `\n`, `\r`, or any other code that comes after a full row.
    RowEnd(u8),
}

impl<M: MatrixOrbitalModel> State<M> {
    /// Returns `true` if the event has been dealt with in full.
    #[inline(never)]
    pub(super) fn tell(&mut self, out: &mut Bytes, event: Event) -> bool {
        self.mode_handler
            .is_some_and(|handle| handle(self, out, event))
    }

    pub(super) fn track_modes(&mut self) {
        self.mode_handler = Some(Self::handle);
        self.modes &= !SPARES_LEVELS;
    }

    pub(super) fn has(&self, modes: u8) -> bool {
        self.modes & modes != 0
    }

    pub(super) fn set_mode(&mut self, mode: u8, on: bool, out: &mut Bytes) {
        if mode & (NO_WRAP | SCROLL) != 0 && on != self.has(mode) {
            // A row that the module has wrapped from stays behind, whatever the new mode. One that
            // it has run past is still full.
            if !self.has_overrun() {
                self.leave_row_end();
            } else if mode == NO_WRAP {
                self.position = UNKNOWN;
            }
        }
        self.track_modes();
        self.modes = if on {
            self.modes | mode
        } else {
            self.modes & !mode
        };
        self.send_modes(mode, out);
    }

    fn send_modes(&self, which: u8, out: &mut Bytes) {
        for &(mode, end, start) in SWITCHES.iter().filter(|switch| switch.0 & which != 0) {
            match if self.has(mode) { start } else { end } {
                opcode::ON => command_with(opcode::ON, self.timeout_minutes, out),
                other => command(other, out),
            }
        }
    }

    fn handle(&mut self, out: &mut Bytes, event: Event) -> bool {
        match event {
            Event::Replay(route_replies) => {
                command_with(opcode::REMEMBER, 0, out);
                self.send_modes(0xFF, out);
                self.replay_levels(out);
                if route_replies {
                    command_with(opcode::ROUTE_REPLIES, 0, out);
                }
            }
            Event::Finish if self.has(UNDERLINE | BLOCK) && self.position != AT_CURSOR => {
                let (column, row) = self.shown_cursor();
                goto(column, row, out);
                self.position = AT_CURSOR;
            }
            Event::Finish => {}
            Event::RowEnd(code) => return self.end_row(code, out),
        }
        true
    }

    /// Prepares for the default handling of a row's end, or returns `true` to drop `code`.
    fn end_row(&mut self, code: u8, out: &mut Bytes) -> bool {
        let is_full = self.column == Self::COLUMNS;
        if is_full && self.has(NO_WRAP) {
            // Dropped here, because the MOI-AV162 would show it again further on.
            if !matches!(code, b'\n' | b'\r') {
                return true;
            }
            self.leave_row_end();
        }
        if self.has(SCROLL) && self.row == Self::ROWS - 1 {
            // A full last row has scrolled already.
            let has_scrolled = self.column == Self::COLUMNS;
            if !has_scrolled && code == b'\n' {
                self.send_code(out, b'\n');
            }
            if has_scrolled || code == b'\n' {
                self.row = self.row_above();
            }
        }
        false
    }

    /// The cell in which the user's cursor shows.
    pub(super) fn shown_cursor(&self) -> (u8, u8) {
        match self.column == Self::COLUMNS {
            false => (self.column, self.row),
            true if self.has(NO_WRAP) => (Self::COLUMNS - 1, self.row),
            true if self.has(SCROLL) && self.row == Self::ROWS - 1 => (0, self.row),
            true => (0, self.row_below()),
        }
    }

    /// Whether the module's cursor may be somewhere past the row's end.
    pub(super) fn has_overrun(&self) -> bool {
        self.column == Self::COLUMNS && self.has(NO_WRAP)
    }

    /// Moves the user's cursor from past the end of a row into the cell where it shows.
    pub(super) fn leave_row_end(&mut self) {
        if self.has_overrun() && self.position == AT_CURSOR {
            self.position = UNKNOWN;
        }
        (self.column, self.row) = self.shown_cursor();
    }
}
