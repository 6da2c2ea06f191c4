//! Writing single cells of the base window, for a `Screen`.

use super::cursor::goto;
use super::grid::{GOTO, Grid, Step};
use super::setting::{CURSOR, FONT_WIDTH, MAGNIFICATION, PROPORTIONAL, SCREEN_MODE, TEXT_MODE};
use super::{CELL_WIDTH, CLEAR, State};
use crate::model::{CellGrid, NoritakeModel};
use crate::protocol::{Bytes, CellWriter, Place, column_and_row};

impl<M: NoritakeModel> State<M> {
    const COLUMNS: u16 = {
        assert!(
            M::Cells::COLUMNS as u16 == Self::WIDTH / CELL_WIDTH && M::Cells::ROWS == Self::ROWS,
            "a Noritake model has one cell for every 7×8 dots"
        );
        M::Cells::COLUMNS as u16
    };

    /// The user's cursor in the base window, if it is at the start of a cell on the glass.
    fn cursor_cell(&self) -> Option<u16> {
        let pane = &self.panes[0];
        let column = pane.x / CELL_WIDTH;
        (column * CELL_WIDTH == pane.x && column < Self::COLUMNS)
            .then(|| u16::from(pane.row) * Self::COLUMNS + column)
    }
}

impl<M: NoritakeModel> CellWriter for State<M> {
    type Grid = M::Cells;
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
        Grid::<M>::cost(from, to, writes)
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
        while Self::move_cost(self.parked, to, writes) != 0 {
            match Grid::<M>::first_step(self.parked, to, writes) {
                Some(Step::Move(code, place)) => {
                    out.push(code);
                    self.parked = place;
                }
                Some(Step::Rewrite(cell)) => return Some(cell),
                None => {
                    let (column, row) = column_and_row(to, Self::COLUMNS);
                    goto(column * CELL_WIDTH, row as u8, out);
                    self.parked = Place::Cell(to);
                }
            }
        }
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
