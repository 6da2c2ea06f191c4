//! What the planner knows of each cell, in a byte: whether it has changed, and its merit as a
//! place for the cursor to wait.

use core::marker::PhantomData;

use crate::model::{Storage, Zero};
use crate::protocol::CellWriter;

const CHANGED: u8 = 0x80;

pub struct Marks<W: CellWriter>(<W::Grid as Storage>::Area<u8>, PhantomData<fn() -> W>);

impl<W: CellWriter> Marks<W> {
    pub const fn new() -> Self {
        Self(Zero::ZERO, PhantomData)
    }

    pub fn previous(cell: u16) -> u16 {
        cell.checked_sub(1).unwrap_or(W::CELLS - 1)
    }

    fn get(&self, cell: u16) -> u8 {
        W::Grid::flat(&self.0)
            .get(usize::from(cell))
            .copied()
            .unwrap_or(0)
    }

    fn set(&mut self, cell: u16, is_changed: bool, merit: u8) {
        if let Some(mark) = W::Grid::flat_mut(&mut self.0).get_mut(usize::from(cell)) {
            *mark = if is_changed { merit | CHANGED } else { merit };
        }
    }

    pub fn is_changed(&self, cell: u16) -> bool {
        self.get(cell) & CHANGED != 0
    }

    pub fn set_changed(&mut self, cell: u16, is_changed: bool) {
        self.set(cell, is_changed, self.merit(cell));
    }

    pub fn merit(&self, cell: u16) -> u8 {
        self.get(cell) & !CHANGED
    }

    /// Fades the merit by a quarter and adds to it. A `saving` is 4 at most, so it stays below 116.
    pub fn reward(&mut self, cell: u16, saving: u8) {
        let merit = self.merit(cell);
        self.set(cell, self.is_changed(cell), merit - merit / 4 + 7 * saving);
    }

    /// The first changed cell after the changed `cell`, which may be itself.
    pub fn changed_after(&self, mut cell: u16) -> u16 {
        loop {
            cell = W::next_cell(cell);
            if self.is_changed(cell) {
                return cell;
            }
        }
    }

    /// The last changed cell before the changed `cell`, which may be itself.
    #[inline(never)]
    pub fn changed_before(&self, mut cell: u16) -> u16 {
        loop {
            cell = Self::previous(cell);
            if self.is_changed(cell) {
                return cell;
            }
        }
    }
}

impl<W: CellWriter> Clone for Marks<W> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<W: CellWriter> Copy for Marks<W> {}
