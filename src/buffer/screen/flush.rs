//! From a frame to bytes: slots first, then the changed cells.

use super::order::plan_runs;
use super::tour::{self, Tour};
use super::{Cell, Screen};
use crate::buffer::{Buffer, Flush, Stamp};
use crate::model::{Model, Storage};
use crate::protocol::{
    Bytes, CellWriter, Commands, Glass, Knowledge, Place, Recovery, StateOf, bit,
};

const NO_SLOT: u8 = 0xFF;

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Enter,
    Upload,
    Write,
    Done,
}

pub struct Plan {
    phase: Phase,
    clears: bool,
    /// The slots still to upload, a bit each.
    uploads: u8,
    tour: Tour,
}

impl<M: Model> Screen<M> {
    const CELLS: u16 = StateOf::<M>::CELLS;

    /// What the glass has to show in `cell`.
    fn target(&self, cell: u16) -> Cell {
        let content = M::Cells::flat(&self.frame)
            .get(usize::from(cell))
            .copied()
            .unwrap_or(Cell::BLANK);
        match content.as_shape().map(usize::from) {
            Some(entry) if self.slot_of[entry & 7] == NO_SLOT => {
                Cell::ascii(self.fallbacks[entry & 7])
            }
            Some(entry) => Cell::slot(self.slot_of[entry & 7]),
            None => content.as_substitute().map_or(content, Cell::ascii),
        }
    }

    fn shown(&self, cell: u16) -> Cell {
        M::Cells::flat(&self.shown)
            .get(usize::from(cell))
            .copied()
            .unwrap_or(Cell::UNKNOWN)
    }

    /// Corrects `shown` and `loaded` for whatever has happened since the last flush, and
    /// returns whether it is known what the glass shows.
    fn catch_up(&mut self, knowledge: &Knowledge) -> bool {
        let is_own = Stamp::matches(self.stamp, knowledge);
        // Both change from here on, and count only once the frame is sent.
        self.stamp = Stamp::NONE;
        self.loaded &= if is_own { knowledge.intact_slots } else { 0 };
        for cell in M::Cells::flat_mut(&mut self.shown) {
            let lost_slot = cell
                .as_slot()
                .is_some_and(|slot| self.loaded & bit(slot) == 0);
            match knowledge.glass {
                Glass::Blank => *cell = Cell::BLANK,
                Glass::Frame if is_own && !lost_slot => {}
                _ => *cell = Cell::UNKNOWN,
            }
        }
        knowledge.glass == Glass::Blank || (knowledge.glass == Glass::Frame && is_own)
    }

    #[inline(never)]
    fn assign_slots(&mut self, plan: &mut Plan, usable: u8) {
        let mut unslotted = self.used_entries();
        let mut free = usable;
        self.slot_of = [NO_SLOT; 8];
        let shown = M::Cells::flat(&self.shown)
            .iter()
            .filter_map(|cell| cell.as_slot());
        let visible = shown.fold(0, |visible, slot| visible | bit(slot));

        // Best is a slot that holds the shape. Then one that holds none, then one that is not on
        // the glass, and last one whose cells this frame replaces.
        let choices = [self.loaded, !self.loaded, !visible, 0xFF];
        for (round, choice) in choices.into_iter().enumerate() {
            for (index, slot_of) in (0..8).zip(&mut self.slot_of) {
                let shape = self.palette.get(index);
                let first = if round > 1 { self.next_slot } else { 0 };
                for slot in (first..first + 8).map(|slot| slot & 7) {
                    let is_open = unslotted & bit(index) != 0 && free & choice & bit(slot) != 0;
                    if is_open && (round > 0 || self.slots.get(slot) == shape) {
                        *slot_of = slot;
                        self.slots.set(slot, shape);
                        (unslotted, free) = (unslotted & !bit(index), free & !bit(slot));
                        if round > 0 {
                            plan.uploads |= bit(slot);
                            self.next_slot = slot + 1;
                        }
                    }
                }
            }
        }
        self.loaded |= plan.uploads;
        self.unslotted = unslotted;

        if !StateOf::<M>::LIVE_SLOTS {
            for cell in M::Cells::flat_mut(&mut self.shown) {
                if cell
                    .as_slot()
                    .is_some_and(|slot| plan.uploads & bit(slot) != 0)
                {
                    *cell = Cell::UNKNOWN;
                }
            }
        }
    }

    /// Marks the cells that have to be written, after a clear or without one. Returns whether a
    /// clear could blink a character that stays.
    #[inline(never)]
    fn mark_changes(&mut self, clears: bool) -> bool {
        let mut would_blink = false;
        for cell in 0..Self::CELLS {
            let (target, shown) = (self.target(cell), self.shown(cell));
            would_blink |= target != Cell::BLANK && (shown == target || shown == Cell::UNKNOWN);
            self.marks
                .set_changed(cell, target != if clears { Cell::BLANK } else { shown });
        }
        would_blink
    }

    /// Plans the marked cells from `from`, and returns the cost.
    #[inline(always)]
    fn plan_tour(&self, from: Place, tour: &mut Tour) -> u16 {
        tour.from = from;
        let by_runs = if StateOf::<M>::RING {
            None
        } else {
            plan_runs(&self.marks, tour)
        };
        by_runs.unwrap_or_else(|| tour.plan(&self.marks))
    }

    /// Moves to `to`, rewriting any cells on the way, and writes it too if it `writes`.
    fn visit(&self, to: u16, writes: bool, state: &mut StateOf<M>, out: &mut Bytes) {
        loop {
            let on_the_way = state.seek(to, writes, out);
            if let Some(cell) = on_the_way.or(writes.then_some(to)) {
                state.put_cell(cell, self.target(cell).as_char(), out);
            }
            if on_the_way.is_none() {
                return;
            }
        }
    }

    /// Encodes the next cell of the tour, if it has changed, or else ends the frame.
    fn write_next(&self, plan: &mut Plan, state: &mut StateOf<M>, out: &mut Bytes) {
        let arcs = plan
            .tour
            .arcs
            .get(..plan.tour.count.into())
            .unwrap_or_default();
        let Some(arc) = arcs.get(usize::from(plan.tour.arc)) else {
            if let Some(cell) = state.destination() {
                self.visit(cell, false, state, out);
            }
            state.leave_cells(out);
            plan.phase = Phase::Done;
            return;
        };
        if self.marks.is_changed(plan.tour.cell) {
            self.visit(plan.tour.cell, true, state, out);
        }
        plan.tour.cell = StateOf::<M>::next_cell(plan.tour.cell);
        if plan.tour.cell == arc.end {
            plan.tour.arc += 1;
            plan.tour.cell = arcs
                .get(usize::from(plan.tour.arc))
                .map_or(0, |next| next.start);
        }
    }
}

impl<M: Model> Buffer<M> for Screen<M> {}

impl<M: Model> Flush<M> for Screen<M> {
    type Plan = Plan;

    fn empty_plan() -> Plan {
        Plan {
            phase: Phase::Enter,
            clears: false,
            uploads: 0,
            tour: Tour::EMPTY,
        }
    }

    #[inline(never)]
    fn plan(screen: &mut Self, plan: &mut Plan, state: &mut StateOf<M>) {
        state.begin_cells();
        let is_known = screen.catch_up(state.knowledge());
        screen.assign_slots(plan, state.usable_slots());
        plan.tour.destination = state.destination();

        // Only a clear reaches the dots that are in no cell.
        plan.clears = !(is_known || StateOf::<M>::CELLS_COVER_GLASS);
        let mut is_final = screen.mark_changes(plan.clears) || plan.clears;
        if StateOf::<M>::RING {
            tour::learn(&mut screen.marks);
        }
        // Plans without a clear, then with one, and again without if that is no dearer.
        let mut cost_without = 0;
        loop {
            let cost = screen.plan_tour(
                if plan.clears {
                    Place::Cell(0)
                } else {
                    state.place()
                },
                &mut plan.tour,
            );
            if !plan.clears && plan.tour.count == 0 && plan.uploads == 0 {
                plan.phase = Phase::Done;
                return;
            }
            if is_final
                || (plan.clears && cost + StateOf::<M>::clear_cost(state.place()) < cost_without)
            {
                plan.tour.cell = plan.tour.arcs[0].start;
                return;
            }
            (cost_without, is_final, plan.clears) = (cost, plan.clears, !plan.clears);
            screen.mark_changes(plan.clears);
        }
    }

    fn step(screen: &Self, plan: &mut Plan, state: &mut StateOf<M>, out: &mut Bytes) -> bool {
        match plan.phase {
            Phase::Enter => {
                state.enter_cells(out);
                if plan.clears {
                    state.clear_cells(out);
                }
                plan.phase = Phase::Upload;
            }
            Phase::Upload => match (0..8).find(|&slot| plan.uploads & bit(slot) != 0) {
                Some(slot) => {
                    state.define_char(slot, screen.slots.get(slot), out);
                    plan.uploads &= !bit(slot);
                }
                None => plan.phase = Phase::Write,
            },
            Phase::Write => screen.write_next(plan, state, out),
            Phase::Done => return false,
        }
        true
    }

    fn commit(screen: &mut Self, knowledge: &mut Knowledge) {
        let mut stamp = Stamp::new();
        for cell in 0..Self::CELLS {
            let target = screen.target(cell);
            if let Some(shown) = M::Cells::flat_mut(&mut screen.shown).get_mut(usize::from(cell)) {
                *shown = target;
            }
            stamp.add(&target.unit().to_le_bytes());
        }
        for shape in (0..8).map(|slot| screen.slots.get(slot)) {
            stamp.add(&shape.columns());
        }
        screen.stamp = stamp.finish();
        (knowledge.stamp, knowledge.glass, knowledge.intact_slots) =
            (screen.stamp, Glass::Frame, screen.loaded);
    }
}
