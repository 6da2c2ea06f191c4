//! Moving among the cells with the one-byte moves: left, right, down, return and home.

use super::cursor::goto;
use super::setting::{CURSOR, FONT_WIDTH, MAGNIFICATION, SCREEN_MODE, TEXT_MODE};
use super::{BACK, CELL_WIDTH, CLEAR, DOWN, FORWARD, HOME, RETURN, State};
use crate::model::{CellGrid, NoritakeModel};
use crate::protocol::{Bytes, CellWriter, Place, column_and_row};

const GOTO: u16 = 6;

/// An optional jump, then moves down, then moves along the row.
#[derive(Clone, Copy)]
struct Route {
    jump: Option<u8>,
    downs: u16,
    step: u8,
    steps: u16,
}

impl Route {
    fn cost(&self) -> u16 {
        u16::from(self.jump.is_some()) + self.downs + self.steps
    }
}

impl<M: NoritakeModel> State<M> {
    const COLUMNS: u16 = {
        assert!(
            M::Cells::COLUMNS as u16 == Self::WIDTH / CELL_WIDTH && M::Cells::ROWS == Self::ROWS,
            "a Noritake model has one cell for every 7×8 dots"
        );
        M::Cells::COLUMNS as u16
    };

    /// The cheapest route, if any beats a goto.
    fn route(from: Place, to: u16, writes: bool) -> Option<Route> {
        let here = match from {
            // In the hidden area, home is another place.
            Place::Unknown => return None,
            Place::BeforeCell(cell) if cell == to && writes => {
                return Some(Route {
                    jump: None,
                    downs: 0,
                    step: FORWARD,
                    steps: 0,
                });
            }
            Place::BeforeCell(_) => None,
            Place::Cell(cell) => Some(column_and_row(cell, Self::COLUMNS)),
        };
        let (column, row) = column_and_row(to, Self::COLUMNS);
        let rows = u16::from(Self::ROWS);
        let mut best: Option<Route> = None;
        let mut offer = |jump, (start, top): (u16, u16)| {
            let mut by_row = |row: u16, step, steps| {
                let downs = if row >= top {
                    row - top
                } else {
                    row + rows - top
                };
                let route = Route {
                    jump,
                    downs,
                    step,
                    steps,
                };
                if route.cost() < best.map_or(GOTO, |best| best.cost()) {
                    best = Some(route);
                }
            };
            by_row(
                row,
                if column < start { BACK } else { FORWARD },
                column.abs_diff(start),
            );
            if Self::CELLS_COVER_GLASS && row + 1 < rows {
                by_row(row + 1, BACK, start + Self::COLUMNS.saturating_sub(column));
            }
            if column == 0 && writes {
                by_row(
                    row.checked_sub(1).unwrap_or(rows - 1),
                    FORWARD,
                    Self::COLUMNS.saturating_sub(start),
                );
            }
        };
        if let Some(here) = here {
            offer(None, here);
            offer(Some(RETURN), (0, here.1));
        }
        offer(Some(HOME), (0, 0));
        best
    }

    /// The user's cursor in the base window, if it is at the start of a cell on the glass.
    fn cursor_cell(&self) -> Option<u16> {
        let pane = &self.panes[0];
        let column = pane.x / CELL_WIDTH;
        (column * CELL_WIDTH == pane.x && column < Self::COLUMNS)
            .then(|| u16::from(pane.row) * Self::COLUMNS + column)
    }
}

impl<M: NoritakeModel> CellWriter for State<M> {
    const RING: bool = false;
    const LIVE_SLOTS: bool = false;
    const CELLS_COVER_GLASS: bool = Self::WIDTH % CELL_WIDTH == 0;

    fn begin_cells(&mut self) {
        self.track_deviations();
        self.go_home();
    }

    fn place(&self) -> Place {
        if self.actual(SCREEN_MODE) != 0 {
            // `enter_cells` will change the mode, and lose the place with that.
            Place::Unknown
        } else if self.placed & 1 == 0 {
            self.parked
        } else {
            self.cursor_cell().map_or(Place::Unknown, Place::Cell)
        }
    }

    fn destination(&self) -> Option<u16> {
        self.cursor_cell()
            .filter(|_| self.in_base() && self.wanted(CURSOR) == 1)
    }

    fn usable_slots(&self) -> u8 {
        self.definable_slots()
    }

    fn move_cost(from: Place, to: u16, writes: bool) -> u16 {
        Self::route(from, to, writes).map_or(GOTO, |route| route.cost())
    }

    fn clear_cost(from: Place) -> u16 {
        if from == Place::Unknown { GOTO + 1 } else { 1 }
    }

    fn place_after(cell: u16) -> Place {
        match column_and_row(cell + 1, Self::COLUMNS) {
            (0, row) if row == Self::ROWS.into() => Place::BeforeCell(0),
            (0, _) => Place::BeforeCell(cell + 1),
            _ => Place::Cell(cell + 1),
        }
    }

    fn enter_cells(&mut self, out: &mut Bytes) {
        self.enter_plain_drawing(out);
        for setting in [SCREEN_MODE, FONT_WIDTH, MAGNIFICATION, TEXT_MODE] {
            self.neutralize(setting, out);
        }
        self.parked = self.place();
        self.placed &= !1;
    }

    fn clear_cells(&mut self, out: &mut Bytes) {
        if self.parked == Place::Unknown {
            goto(0, 0, out);
        }
        out.push(CLEAR);
        self.parked = Place::Cell(0);
    }

    fn seek(&mut self, to: u16, writes: bool, out: &mut Bytes) -> u16 {
        if let Some(Route {
            jump,
            downs,
            step,
            steps,
        }) = Self::route(self.parked, to, writes)
        {
            jump.into_iter().for_each(|jump| out.push(jump));
            (0..downs).for_each(|_| out.push(DOWN));
            (0..steps).for_each(|_| out.push(step));
        } else {
            let (column, row) = column_and_row(to, Self::COLUMNS);
            goto(column * CELL_WIDTH, row as u8, out);
        }
        self.parked = Place::Cell(to);
        to
    }

    fn put_cell(&mut self, cell: u16, character: char, out: &mut Bytes) {
        let code = self.make_ready_for(self.encode(character), out);
        out.push(code);
        self.parked = Self::place_after(cell);
    }

    fn leave_cells(&mut self, _out: &mut Bytes) {
        if self
            .cursor_cell()
            .is_some_and(|cell| self.parked == Place::Cell(cell))
        {
            self.parked = Place::Unknown;
            self.placed |= 1;
        }
    }
}
