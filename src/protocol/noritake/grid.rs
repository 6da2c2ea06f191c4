//! The cheapest way between two cells by the one-byte moves: left, right, down, return and home.
//!
//! Only a character is sure to carry the cursor over the end of a row, and there only home and
//! another character are sure to work.

use core::marker::PhantomData;

use super::{BACK, DOWN, FORWARD, HOME, RETURN, State};
use crate::model::{CellGrid, NoritakeModel};
use crate::protocol::{CellWriter, Place, column_and_row};

pub const GOTO: u16 = 6;

pub enum Step {
    Move(u8, Place),
    Rewrite(u16),
}

pub struct Grid<M>(PhantomData<M>);

impl<M: NoritakeModel> Grid<M> {
    const COLUMNS: u32 = M::Cells::COLUMNS as u32;
    const ROWS: u32 = M::Cells::ROWS as u32;
    /// Whether left from the start of any row but the first leads to the last cell above.
    const WRAPS_BACK: bool = State::<M>::CELLS_COVER_GLASS && Self::ROWS > 1;

    #[inline(always)]
    fn split(cell: u16) -> (u32, u32) {
        let (column, row) = column_and_row(cell, M::Cells::COLUMNS.into());
        (column.into(), row.into())
    }

    /// The moves left, right and down from one column and row to another.
    #[inline(never)]
    fn walk(left: u32, top: u32, column: u32, row: u32) -> u32 {
        let downs = if row >= top {
            row - top
        } else {
            row + Self::ROWS - top
        };
        let straight = column.abs_diff(left) + downs;
        // Wrapping back goes up a row, which one more move down makes good.
        let downs = if top != 0 && downs + 1 == Self::ROWS {
            0
        } else {
            downs + 1
        };
        if Self::WRAPS_BACK {
            straight.min(left + Self::COLUMNS - column + downs)
        } else {
            straight
        }
    }

    /// The bytes that take the cursor to `to`. `writes` says that a character follows.
    #[inline(never)]
    pub fn cost(from: Place, to: u16, writes: bool) -> u16 {
        let (column, row) = Self::split(to);
        let mut least = 1 + Self::walk(0, 0, column, row);
        let (to_row_end, next_row) = match from {
            // In the hidden area, home is another place.
            Place::Unknown => return GOTO,
            Place::BeforeCell(cell) => (0, Self::split(cell).1),
            Place::Cell(cell) => {
                let (left, top) = Self::split(cell);
                least = least.min(1 + Self::walk(0, top, column, row));
                least = least.min(Self::walk(left, top, column, row));
                (
                    Self::COLUMNS - left,
                    if top + 1 < Self::ROWS { top + 1 } else { 0 },
                )
            }
        };
        if writes && column == 0 && row == next_row {
            least = least.min(to_row_end);
        } else if Self::COLUMNS > 1 {
            least = least.min(to_row_end + 1 + Self::walk(1, next_row, column, row));
        }
        least.min(GOTO.into()) as u16
    }

    /// The first byte of the cheapest way, unless that is a goto.
    pub fn first_step(from: Place, to: u16, writes: bool) -> Option<Step> {
        let cost = Self::cost(from, to, writes);
        let is_closer = |place| cost < GOTO && Self::cost(place, to, writes) < cost;
        let (Place::Cell(cell) | Place::BeforeCell(cell)) = from else {
            return None;
        };
        let (columns, cells) = (Self::COLUMNS as u16, State::<M>::CELLS);
        let column = Self::split(cell).0 as u16;
        let below = if cell + columns < cells {
            cell + columns
        } else {
            cell + columns - cells
        };
        let moves = [
            (HOME, 0, true),
            (RETURN, cell - column, true),
            (DOWN, below, true),
            (
                BACK,
                cell.wrapping_sub(1),
                column > 0 || (Self::WRAPS_BACK && cell > 0),
            ),
            (FORWARD, cell + 1, column + 1 < columns),
        ];
        let usable = moves.iter().take(if from == Place::Cell(cell) {
            moves.len()
        } else {
            1
        });
        let mut useful =
            usable.filter(|&&(_, cell, is_possible)| is_possible && is_closer(Place::Cell(cell)));
        let by_move = useful
            .next()
            .map(|&(code, cell, _)| Step::Move(code, Place::Cell(cell)));
        by_move.or_else(|| is_closer(State::<M>::place_after(cell)).then_some(Step::Rewrite(cell)))
    }
}
