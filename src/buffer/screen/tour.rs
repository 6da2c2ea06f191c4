//! The cheapest order in which to write the changed cells, in time linear in their number.
//!
//! Taken in ring order, each changed cell costs one byte and the cheapest move from the one
//! before. What is left to choose is where the tour starts and where it ends.
//!
//! The functions here are kept out of line, so that the stack holds the largest of their frames
//! and not the sum.

use super::marks::Marks;
use crate::protocol::{CellWriter, Place};

pub const MOST_ARCS: usize = 6;

/// The cells from `start` up to but not including `end`, round the ring: all of it if the two are
/// the same.
#[derive(Clone, Copy)]
pub struct Arc {
    pub start: u16,
    pub end: u16,
}

/// The changed cells of each arc in turn.
pub struct Tour {
    pub from: Place,
    /// The cell in which the cursor has to end.
    pub destination: Option<u16>,
    pub count: u8,
    pub arcs: [Arc; MOST_ARCS],
    /// The arc that is being written, and the next cell of it.
    pub arc: u8,
    pub cell: u16,
    /// Orders the tours on offer by cost, then by the merit of their end, then by the later end.
    rank: i32,
}

const RANK_COST_SHIFT: u32 = 18;
const RANK_MERIT_SHIFT: u32 = 11;

/// The move from the changed cell before `cell` to it.
#[inline(never)]
fn link<W: CellWriter>(marks: &Marks<W>, cell: u16) -> i32 {
    W::move_cost(W::place_after(marks.changed_before(cell)), cell, true).into()
}

/// What it costs on top of `link` to come to `cell` from `from` instead.
#[inline(never)]
fn detour<W: CellWriter>(marks: &Marks<W>, from: Place, cell: u16) -> i32 {
    i32::from(W::move_cost(from, cell, true)) - link(marks, cell)
}

impl Tour {
    pub const EMPTY: Self = Self {
        from: Place::Unknown,
        destination: None,
        count: 0,
        arcs: [Arc { start: 0, end: 0 }; MOST_ARCS],
        arc: 0,
        cell: 0,
        rank: 0,
    };

    pub fn cost_to_end<W: CellWriter>(&self, from: Place) -> u16 {
        self.destination
            .map_or(0, |to| W::move_cost(from, to, false))
    }

    /// Finds the cheapest tour, and returns its cost.
    #[inline(never)]
    pub fn plan<W: CellWriter>(&mut self, marks: &Marks<W>) -> u16 {
        (self.count, self.rank) = (0, i32::MAX);
        let mut ring_cost = 0;
        for start in 0..W::CELLS {
            if marks.is_changed(start) {
                ring_cost += 1 + link(marks, start);
                self.offer_from(marks, start);
            }
        }
        if self.count == 0 {
            return self.cost_to_end::<W>(self.from);
        }
        (ring_cost + (self.rank >> RANK_COST_SHIFT)) as u16
    }

    /// Offers the ring order from `start`, and those that leave a stretch of it for the end.
    #[inline(always)]
    fn offer_from<W: CellWriter>(&mut self, marks: &Marks<W>, start: u16) {
        let extra = detour(marks, self.from, start);
        let last = marks.changed_before(start);
        self.offer(marks, extra, Arc { start, end: start }, last);

        // Only the five cells nearest the cursor pass this test, which keeps the search linear.
        if !W::RING || extra >= detour(marks, Place::Unknown, start) {
            return;
        }
        let (mut cut, mut cut_cost) = (start, i32::MAX);
        let mut end = start;
        while end != last {
            let next = marks.changed_after(end);
            let break_cost = detour(marks, Place::Unknown, next);
            if cut != start {
                self.offer(
                    marks,
                    extra + cut_cost + break_cost,
                    Arc { start, end: cut },
                    end,
                );
            }
            if break_cost < cut_cost {
                (cut, cut_cost) = (next, break_cost);
            }
            end = next;
        }
    }

    /// Takes the tour that starts with the arc `first` and ends at `last`, if it is the best so far.
    /// Moves cost it `extra` bytes more than the ring order.
    #[inline(never)]
    fn offer<W: CellWriter>(&mut self, marks: &Marks<W>, extra: i32, first: Arc, last: u16) {
        let cost = extra + i32::from(self.cost_to_end::<W>(W::place_after(last)));
        let after = W::next_cell(last);
        let rank = ((cost + 1) << RANK_COST_SHIFT)
            - 1
            - (i32::from(marks.merit(after)) << RANK_MERIT_SHIFT)
            - i32::from(last);
        if rank < self.rank {
            self.rank = rank;
            self.count = if first.start == first.end { 1 } else { 3 };
            self.arcs[0] = first;
            self.arcs[1] = Arc {
                start: after,
                end: first.start,
            };
            self.arcs[2] = Arc {
                start: first.end,
                end: after,
            };
        }
    }
}

/// Adds to each cell's merit what this frame would save if the cursor were there. Equal tours then
/// end where the next frame is likely to start cheaply.
#[inline(never)]
pub fn learn<W: CellWriter>(marks: &mut Marks<W>) {
    for from in 0..W::CELLS {
        let (mut cell, mut saving) = (Marks::<W>::previous(from), 0);
        // Any other cell is as cheap to reach from anywhere.
        for _ in 0..5 {
            if marks.is_changed(cell) {
                saving = saving.max(-detour(marks, Place::Cell(from), cell));
            }
            cell = W::next_cell(cell);
        }
        marks.reward(from, saving as u8);
    }
}
