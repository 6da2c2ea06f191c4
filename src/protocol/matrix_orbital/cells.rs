//! Moving among the cells, which form a ring while wrap is on and auto scroll is off.

use super::modes::{BLOCK, NO_WRAP, SCROLL, UNDERLINE};
use super::text::code_of;
use super::{AT_CURSOR, FIRST_CELL, State, UNKNOWN, command, goto, opcode};
use crate::model::MatrixOrbitalModel;
use crate::protocol::{Bytes, CellWriter, Place};

const SHORT_COMMAND: u16 = 2;
const GOTO: u16 = 4;

#[derive(Clone, Copy)]
enum Route {
    RewriteFrom(u16),
    Back,
    HomeAndRewrite,
    Goto,
}

impl<M: MatrixOrbitalModel> State<M> {
    #[inline(never)]
    fn route(from: Place, to: u16) -> (u16, Route) {
        let mut best = (GOTO, Route::Goto);
        if SHORT_COMMAND + to < best.0 {
            best = (SHORT_COMMAND + to, Route::HomeAndRewrite);
        }
        if let Place::Cell(from) = from {
            let ahead = if to >= from {
                to - from
            } else {
                to + Self::CELLS - from
            };
            if ahead == Self::CELLS - 1 && SHORT_COMMAND < best.0 {
                best = (SHORT_COMMAND, Route::Back);
            }
            if ahead < best.0 {
                best = (ahead, Route::RewriteFrom(from));
            }
        }
        best
    }

    fn cursor_cell(&self) -> u16 {
        let (column, row) = self.shown_cursor();
        u16::from(row) * u16::from(Self::COLUMNS) + u16::from(column)
    }

    fn switch_modes(&self, wrap: u8, scroll: u8, out: &mut Bytes) {
        if self.has(NO_WRAP) {
            command(wrap, out);
        }
        if self.has(SCROLL) {
            command(scroll, out);
        }
    }
}

impl<M: MatrixOrbitalModel> CellWriter for State<M> {
    type Grid = M::Cells;
    const RING: bool = true;
    const LIVE_SLOTS: bool = true;

    fn place(&self) -> Place {
        match self.position {
            AT_CURSOR if self.has_overrun() => Place::Unknown,
            AT_CURSOR => Place::Cell(self.cursor_cell()),
            UNKNOWN => Place::Unknown,
            position => Place::Cell(position - FIRST_CELL),
        }
    }

    fn destination(&self) -> Option<u16> {
        self.has(UNDERLINE | BLOCK).then(|| self.cursor_cell())
    }

    fn move_cost(from: Place, to: u16, _writes: bool) -> u16 {
        Self::route(from, to).0
    }

    fn clear_cost(_from: Place) -> u16 {
        SHORT_COMMAND
    }

    fn place_after(cell: u16) -> Place {
        Place::Cell(Self::next_cell(cell))
    }

    fn enter_cells(&mut self, out: &mut Bytes) {
        self.switch_modes(opcode::WRAP_ON, opcode::SCROLL_OFF, out);
    }

    fn clear_cells(&mut self, out: &mut Bytes) {
        command(opcode::CLEAR, out);
        self.position = FIRST_CELL;
    }

    fn seek(&mut self, to: u16, _writes: bool, out: &mut Bytes) -> Option<u16> {
        let columns = u16::from(Self::COLUMNS);
        let reached = match Self::route(self.place(), to).1 {
            Route::RewriteFrom(cell) => cell,
            Route::Back => {
                command(opcode::BACK, out);
                to
            }
            Route::HomeAndRewrite => {
                command(opcode::HOME, out);
                0
            }
            Route::Goto => {
                let (column, row) = crate::protocol::column_and_row(to, columns);
                goto(column as u8, row as u8, out);
                to
            }
        };
        self.position = FIRST_CELL + reached;
        (reached != to).then_some(reached)
    }

    fn put_cell(&mut self, cell: u16, character: char, out: &mut Bytes) {
        out.push(code_of::<M>(character));
        self.position = FIRST_CELL + Self::next_cell(cell);
    }

    fn leave_cells(&mut self, out: &mut Bytes) {
        self.switch_modes(opcode::WRAP_OFF, opcode::SCROLL_ON, out);
        if self.position == FIRST_CELL + self.cursor_cell() {
            self.position = AT_CURSOR;
        }
    }
}
