//! The cheapest order in which to write the changed cells, in time linear in their number.
//!
//! Taken in ring order, each changed cell costs one byte and the cheapest move from the one
//! before. What is left to choose is where the tour starts and where it ends.

use super::order::reorder_runs;
use crate::protocol::{CellWriter, Place};

pub const MOST_ARCS: usize = 6;

/// The cells from `start` up to but not including `end`, round the ring: all of it if the two are
/// the same.
#[derive(Clone, Copy, Default)]
pub struct Arc {
    pub start: u16,
    pub end: u16,
}

/// The changed cells of each arc in turn.
#[derive(Default)]
pub struct Tour {
    pub cost: u16,
    pub count: u8,
    pub arcs: [Arc; MOST_ARCS],
}

/// What a tour has to do.
pub struct Errand<'a> {
    pub cells: u16,
    pub is_changed: &'a dyn Fn(u16) -> bool,
    pub from: Place,
    pub destination: Option<u16>,
}

/// A ring order from `start`, or, with a `cut`, one that leaves `cut..=last` for the end.
#[derive(Clone, Copy)]
struct Choice {
    /// Orders by cost, then by the merit of the place where it ends, then by the later end.
    rank: (i16, u8, u16),
    start: u16,
    cut: Option<u16>,
    last: u16,
}

impl Errand<'_> {
    pub fn next(&self, cell: u16) -> u16 {
        if cell + 1 < self.cells { cell + 1 } else { 0 }
    }

    /// The first changed cell after `cell`, round the ring. There has to be one.
    #[inline(never)]
    fn next_changed(&self, mut cell: u16) -> u16 {
        loop {
            cell = self.next(cell);
            if (self.is_changed)(cell) {
                return cell;
            }
        }
    }

    fn previous(&self, cell: u16) -> u16 {
        cell.checked_sub(1).unwrap_or(self.cells - 1)
    }

    #[inline(never)]
    fn changed_before(&self, mut cell: u16) -> Option<u16> {
        (0..self.cells).find_map(|_| {
            cell = self.previous(cell);
            (self.is_changed)(cell).then_some(cell)
        })
    }

    /// Calls `visit` with each changed cell and the one before it, up to `last`.
    fn for_each_changed(&self, last: u16, mut visit: impl FnMut(u16, u16)) {
        let mut before = last;
        loop {
            let cell = self.next_changed(before);
            visit(before, cell);
            if cell == last {
                return;
            }
            before = cell;
        }
    }

    pub fn cost_to_end<W: CellWriter>(&self, from: Place) -> u16 {
        self.destination
            .map_or(0, |to| W::move_cost(from, to, false))
    }
}

/// The move from one changed cell to the next.
#[inline(never)]
fn link<W: CellWriter>(before: u16, cell: u16) -> i16 {
    W::move_cost(W::place_after(before), cell, true) as i16
}

/// What it costs on top of `link` to come to `cell` from anywhere.
#[inline(never)]
fn break_cost<W: CellWriter>(before: u16, cell: u16) -> i16 {
    W::move_cost(Place::Unknown, cell, true) as i16 - link::<W>(before, cell)
}

/// Finds the cheapest tour. Among equals it ends at the cell with the most `merit`.
pub fn plan<W: CellWriter>(errand: &Errand<'_>, merit: &[u8], tour: &mut Tour) {
    let Some(last) = errand.changed_before(0) else {
        (tour.cost, tour.count) = (errand.cost_to_end::<W>(errand.from), 0);
        return;
    };
    let mut ring_cost = 0;
    let mut best = Choice {
        rank: (i16::MAX, 0, 0),
        start: 0,
        cut: None,
        last,
    };
    let mut offer = |extra: i16, start, cut, last| {
        let cost = extra + errand.cost_to_end::<W>(W::place_after(last)) as i16;
        let merit = merit
            .get(usize::from(errand.next(last)))
            .copied()
            .unwrap_or(0);
        let rank = (cost, !merit, !last);
        if rank < best.rank {
            best = Choice {
                rank,
                start,
                cut,
                last,
            };
        }
    };
    errand.for_each_changed(last, |before, start| {
        ring_cost += 1 + link::<W>(before, start);
        let entry = W::move_cost(errand.from, start, true);
        let extra = entry as i16 - link::<W>(before, start);
        offer(extra, start, None, before);

        // Only the five cells nearest the cursor pass this test, which keeps the search linear.
        if W::RING && entry < W::move_cost(Place::Unknown, start, true) && start != before {
            let (mut cut, mut cut_cost) = (start, i16::MAX);
            let (mut previous, mut end) = (start, errand.next_changed(start));
            while end != before {
                if break_cost::<W>(previous, end) < cut_cost {
                    (cut, cut_cost) = (end, break_cost::<W>(previous, end));
                }
                let next = errand.next_changed(end);
                offer(
                    extra + cut_cost + break_cost::<W>(end, next),
                    start,
                    Some(cut),
                    end,
                );
                (previous, end) = (end, next);
            }
        }
    });

    let Choice {
        rank,
        start,
        cut,
        last,
    } = best;
    tour.cost = (ring_cost + rank.0) as u16;
    tour.count = if cut.is_some() { 3 } else { 1 };
    tour.arcs[0] = Arc {
        start,
        end: cut.unwrap_or(start),
    };
    tour.arcs[1] = Arc {
        start: errand.next(last),
        end: start,
    };
    tour.arcs[2] = Arc {
        start: cut.unwrap_or(start),
        end: errand.next(last),
    };
    if !W::RING {
        reorder_runs::<W>(errand, tour);
    }
}

/// The bytes by which the tour would be cheaper for starting at `from` rather than far away.
pub fn saving<W: CellWriter>(errand: &Errand<'_>, from: u16) -> u8 {
    let (mut cell, mut best) = (errand.previous(from), 0);
    // Any other cell is as cheap to reach from anywhere.
    for _ in 0..5 {
        if (errand.is_changed)(cell) {
            let link = link::<W>(errand.changed_before(cell).unwrap_or(cell), cell);
            best = best.max(link - W::move_cost(Place::Cell(from), cell, true) as i16);
        }
        cell = errand.next(cell);
    }
    best as u8
}
