//! The best order of a few runs of changed cells, for a cursor that can also move down.
//!
//! That is a travelling salesman's problem, so only a bounded number of runs is searched.

use super::tour::{Arc, Errand, MOST_ARCS, Tour};
use crate::protocol::{CellWriter, Place};

/// In the table of moves, the row for the start and the column for the end.
const OUTSIDE: usize = MOST_ARCS;

type Moves = [[u8; MOST_ARCS + 1]; MOST_ARCS + 1];

/// Replaces `tour` if the changes are a few runs, and another order of them is cheaper.
pub fn reorder_runs<W: CellWriter>(errand: &Errand<'_>, tour: &mut Tour) {
    let mut runs = [Arc::default(); MOST_ARCS];
    let Some((count, changed)) = find_runs::<W>(errand, &mut runs) else {
        return;
    };

    let mut moves: Moves = [[0; MOST_ARCS + 1]; MOST_ARCS + 1];
    for (index, row) in moves.iter_mut().enumerate() {
        let from = runs
            .get(index)
            .map_or(errand.from, |run| W::place_after(run.end.saturating_sub(1)));
        for (cost, run) in row.iter_mut().zip(&runs).take(count) {
            *cost = W::move_cost(from, run.start, true) as u8;
        }
        row[OUTSIDE] = errand.cost_to_end::<W>(from) as u8;
    }

    if let Some((cost, order)) = cheapest_order(&moves, count, tour.cost.saturating_sub(changed)) {
        (tour.cost, tour.count) = (changed + cost, count as u8);
        for (arc, index) in tour.arcs.iter_mut().zip(order) {
            let run = runs.get(usize::from(index)).copied().unwrap_or_default();
            *arc = Arc {
                start: run.start,
                end: errand.next(run.end.saturating_sub(1)),
            };
        }
    }
}

/// Returns the number of runs and of their cells. A run also starts at each row and at the cursor,
/// since those are cheap to come to.
fn find_runs<W: CellWriter>(
    errand: &Errand<'_>,
    runs: &mut [Arc; MOST_ARCS],
) -> Option<(usize, u16)> {
    let (mut count, mut changed, mut after) = (0usize, 0, Place::Unknown);
    for cell in (0..errand.cells).filter(|&cell| (errand.is_changed)(cell)) {
        if after != Place::Cell(cell) || errand.from == after {
            runs.get_mut(count)?.start = cell;
            count += 1;
        }
        runs.get_mut(count.wrapping_sub(1))?.end = cell + 1;
        (changed, after) = (changed + 1, W::place_after(cell));
    }
    Some((count, changed))
}

/// A depth-first search for an order of `count` runs whose moves cost less than `bound`.
fn cheapest_order(moves: &Moves, count: usize, mut bound: u16) -> Option<(u16, [u8; MOST_ARCS])> {
    let cost_of = |from: usize, to: usize| u16::from(moves[from.min(OUTSIDE)][to.min(OUTSIDE)]);
    let (mut order, mut best) = ([0u8; MOST_ARCS], None);
    let (mut depth, mut candidate, mut taken, mut cost) = (0usize, 0, 0u8, 0);
    let run_before = |order: &[u8; MOST_ARCS], depth: usize| {
        order
            .get(depth.wrapping_sub(1))
            .map_or(OUTSIDE, |&run| usize::from(run))
    };
    loop {
        let here = run_before(&order, depth);
        if depth == count && cost + cost_of(here, OUTSIDE) < bound {
            bound = cost + cost_of(here, OUTSIDE);
            best = Some((bound, order));
        }
        let is_open =
            |&run: &usize| taken & 1 << (run & 7) == 0 && cost + cost_of(here, run) < bound;
        if let Some(run) = (candidate..count).find(is_open) {
            *order.get_mut(depth)? = run as u8;
            (depth, candidate, taken, cost) = (
                depth + 1,
                0,
                taken | 1 << (run & 7),
                cost + cost_of(here, run),
            );
        } else if depth == 0 {
            return best;
        } else {
            depth -= 1;
            cost -= cost_of(run_before(&order, depth), here);
            (candidate, taken) = (here + 1, taken & !(1 << (here & 7)));
        }
    }
}
