//! The best order of a few runs of changed cells, for a cursor that can also move down.
//!
//! That is a travelling salesman's problem, so only a bounded number of runs is searched.

use super::marks::Marks;
use super::tour::{MOST_ARCS, Tour};
use crate::protocol::{CellWriter, Place};

/// In the table of moves, the row for the start and the column for the end.
const OUTSIDE: usize = MOST_ARCS;

/// For each run, the bytes from its end to each run and to the destination, four bits each.
type Moves = [u32; MOST_ARCS + 1];

/// Plans `tour` and returns its cost, unless there are too many runs.
#[inline(never)]
pub fn plan_runs<W: CellWriter>(marks: &Marks<W>, tour: &mut Tour) -> Option<u16> {
    let changed = find_runs(marks, tour)?;
    let mut moves = [0; MOST_ARCS + 1];
    for (index, row) in moves.iter_mut().enumerate() {
        *row = moves_from::<W>(tour, index);
    }
    Some(changed + sort_runs(&moves, tour))
}

#[inline(never)]
fn moves_from<W: CellWriter>(tour: &Tour, run: usize) -> u32 {
    let from = tour.arcs.get(run).map_or(tour.from, |run| {
        W::place_after(Marks::<W>::previous(run.end))
    });
    let mut row = u32::from(tour.cost_to_end::<W>(from));
    for run in tour.arcs.iter().rev() {
        row = row << 4 | u32::from(W::move_cost(from, run.start, true));
    }
    row
}

/// Makes an arc of each run, and returns the number of their cells. A run also starts at each row
/// and at the cursor, since those are cheap to come to.
#[inline(never)]
fn find_runs<W: CellWriter>(marks: &Marks<W>, tour: &mut Tour) -> Option<u16> {
    let (mut count, mut changed, mut after) = (0usize, 0, Place::Unknown);
    for cell in (0..W::CELLS).filter(|&cell| marks.is_changed(cell)) {
        if after != Place::Cell(cell) || tour.from == after {
            tour.arcs.get_mut(count)?.start = cell;
            count += 1;
        }
        tour.arcs.get_mut(count.wrapping_sub(1))?.end = W::next_cell(cell);
        (changed, after) = (changed + 1, W::place_after(cell));
    }
    tour.count = count as u8;
    Some(changed)
}

fn field(fields: u32, index: usize) -> u32 {
    fields >> (4 * (index & 7)) & 0xF
}

/// Puts the arcs in their cheapest order by a depth-first search, and returns the cost of its moves.
/// Among equals it ends nearest to the runs, since the next frame tends to change the same cells.
#[inline(never)]
fn sort_runs(moves: &Moves, tour: &mut Tour) -> u16 {
    let cost_of = |from: u32, to: usize| field(moves[(from as usize & 7).min(OUTSIDE)], to);
    let count = usize::from(tour.count);
    // The runs so far, four bits each with the latest lowest, after `OUTSIDE`.
    let (mut path, mut taken, mut cost) = (OUTSIDE as u32, 0u32, 0);
    let (mut best_path, mut best_rank, mut candidate) = (0, u32::MAX, 0);
    loop {
        if taken + 1 == 1 << (count & 7) {
            let remoteness = (0..count).fold(0, |sum, run| sum + cost_of(path, run));
            let rank = (cost + cost_of(path, OUTSIDE)) << 6 | remoteness;
            if rank < best_rank {
                (best_path, best_rank) = (path, rank);
            }
        }
        let is_open = |&run: &usize| {
            taken >> (run & 7) & 1 == 0 && (cost + cost_of(path, run)) << 6 < best_rank
        };
        if let Some(run) = (candidate..count).find(is_open) {
            cost += cost_of(path, run);
            (path, taken, candidate) = (path << 4 | run as u32, taken | 1 << (run & 7), 0);
        } else if taken == 0 {
            break;
        } else {
            let run = field(path, 0) as usize;
            (path, taken, candidate) = (path >> 4, taken & !(1 << (run & 7)), run + 1);
            cost -= cost_of(path, run);
        }
    }

    // In place: a run that an earlier swap has moved is found by following the order.
    let run_at = |position: usize| field(best_path, count.wrapping_sub(position + 1)) as usize;
    for position in 0..count.min(MOST_ARCS) {
        let mut run = run_at(position);
        while run < position {
            run = run_at(run);
        }
        tour.arcs.swap(position, run.min(MOST_ARCS - 1));
    }
    (best_rank >> 6) as u16
}
