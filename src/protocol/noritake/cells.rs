//! Moving among the cells with the one-byte moves: left, right, down, return and home.

use super::cursor::goto;
use super::setting::{CURSOR, FONT_WIDTH, MAGNIFICATION, PROPORTIONAL, SCREEN_MODE, TEXT_MODE};
use super::{BACK, CELL_WIDTH, CLEAR, DOWN, FORWARD, HOME, RETURN, State};
use crate::model::{CellGrid, NoritakeModel};
use crate::protocol::{Bytes, CellWriter, Place, column_and_row};

const GOTO: u16 = 6;

/// An optional jump, then moves down, along the row, and down again.
#[derive(Clone, Copy)]
struct Route {
    jump: Option<u8>,
    downs_before: u16,
    step: u8,
    steps: u16,
    downs_after: u16,
}

impl Route {
    fn cost(&self) -> u16 {
        u16::from(self.jump.is_some()) + self.downs_before + self.steps + self.downs_after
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
    fn route(from: Place, to: u16) -> Option<Route> {
        let here = match from {
            // In the hidden area, home is another place.
            Place::Unknown => return None,
            Place::BeforeCell(_) => None,
            Place::Cell(cell) => Some(column_and_row(cell, Self::COLUMNS)),
        };
        let (column, row) = column_and_row(to, Self::COLUMNS);
        let downs_from = |top| {
            if row >= top {
                row - top
            } else {
                row + u16::from(Self::ROWS) - top
            }
        };
        let mut best: Option<Route> = None;
        let mut offer = |route: Route| {
            if route.cost() < best.map_or(GOTO, |best| best.cost()) {
                best = Some(route);
            }
        };
        let starts = [
            (None, here),
            (Some(RETURN), here.map(|here| (0, here.1))),
            (Some(HOME), Some((0, 0))),
        ];
        for &(jump, start) in &starts {
            let Some((left, top)) = start else { continue };
            let step = if column < left { BACK } else { FORWARD };
            offer(Route {
                jump,
                downs_before: 0,
                step,
                steps: column.abs_diff(left),
                downs_after: downs_from(top),
            });
            // Back from the start of any row but the first is the end of the row above.
            if Self::CELLS_COVER_GLASS && Self::ROWS > 1 {
                let steps = left + Self::COLUMNS.saturating_sub(column);
                let (downs_before, downs_after) =
                    ((top == 0).into(), downs_from(top.saturating_sub(1)));
                offer(Route {
                    jump,
                    downs_before,
                    step: BACK,
                    steps,
                    downs_after,
                });
            }
        }
        best
    }

    fn route_cost(from: Place, to: u16) -> u16 {
        Self::route(from, to).map_or(GOTO, |route| route.cost())
    }

    /// The cost of writing on into the next row and moving from there. Only a character is sure to
    /// carry the cursor over the end of a row.
    fn cost_by_next_row(from: Place, to: u16, writes: bool) -> u16 {
        let (cells_left, next_row) = match from {
            Place::Unknown => return GOTO,
            Place::BeforeCell(cell) => (0, cell),
            Place::Cell(cell) => {
                let (column, row) = column_and_row(cell, Self::COLUMNS);
                let next_row = if row + 1 < Self::ROWS.into() {
                    (row + 1) * Self::COLUMNS
                } else {
                    0
                };
                (Self::COLUMNS.saturating_sub(column), next_row)
            }
        };
        cells_left
            + if writes && to == next_row {
                0
            } else {
                1 + Self::route_cost(Self::place_after(next_row), to)
            }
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
        } else if self.actual(FONT_WIDTH) >= PROPORTIONAL {
            Place::Unknown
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
        Self::route_cost(from, to).min(Self::cost_by_next_row(from, to, writes))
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

    fn seek(&mut self, to: u16, writes: bool, out: &mut Bytes) -> Option<u16> {
        if let Place::Cell(cell) | Place::BeforeCell(cell) = self.parked
            && Self::cost_by_next_row(self.parked, to, writes) < Self::route_cost(self.parked, to)
        {
            return Some(cell).filter(|&cell| !(writes && cell == to));
        }
        if let Some(route) = Self::route(self.parked, to) {
            route.jump.into_iter().for_each(|jump| out.push(jump));
            for (code, count) in [
                (DOWN, route.downs_before),
                (route.step, route.steps),
                (DOWN, route.downs_after),
            ] {
                (0..count).for_each(|_| out.push(code));
            }
        } else {
            let (column, row) = column_and_row(to, Self::COLUMNS);
            goto(column * CELL_WIDTH, row as u8, out);
        }
        self.parked = Place::Cell(to);
        None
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
