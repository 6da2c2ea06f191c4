//! From a frame to bytes: slots first, then the changed cells.

use super::tour::{self, Errand, Tour};
use super::{Cell, Screen};
use crate::buffer::{Buffer, Flush, Stamp};
use crate::model::{Model, Storage};
use crate::protocol::{
    Bytes, CellWriter, Commands, Glass, Knowledge, Place, Recovery, StateOf, bit,
};

const NO_SLOT: u8 = 0xFF;

#[derive(Clone, Copy, Default, PartialEq)]
enum Phase {
    #[default]
    Unplanned,
    Enter,
    Upload,
    Write,
    Done,
}

#[derive(Default)]
pub struct Plan {
    phase: Phase,
    clears: bool,
    /// The slots still to upload, a bit each.
    uploads: u8,
    /// The arc of the tour that is being written, and the next cell of it.
    arc: u8,
    cell: u16,
    /// The slot of each entry of the palette.
    slot_of: [u8; 8],
    tour: Tour,
}

impl<M: Model> Screen<M> {
    const CELLS: u16 = Self::COLUMNS as u16 * Self::ROWS as u16;

    /// What the glass has to show in `cell`.
    fn target(&self, slot_of: &[u8; 8], cell: u16) -> Cell {
        let content = M::Cells::flat(&self.frame)
            .get(usize::from(cell))
            .copied()
            .unwrap_or(Cell::BLANK);
        match content.as_shape().map(usize::from) {
            Some(entry) if slot_of[entry & 7] == NO_SLOT => Cell::ascii(self.fallbacks[entry & 7]),
            Some(entry) => Cell::slot(slot_of[entry & 7]),
            None => content.as_substitute().map_or(content, Cell::ascii),
        }
    }

    fn shown(&self, cell: u16) -> Cell {
        M::Cells::flat(&self.shown)
            .get(usize::from(cell))
            .copied()
            .unwrap_or(Cell::UNKNOWN)
    }

    #[inline(never)]
    fn is_changed(&self, slot_of: &[u8; 8], cleared: bool, cell: u16) -> bool {
        self.target(slot_of, cell)
            != if cleared {
                Cell::BLANK
            } else {
                self.shown(cell)
            }
    }

    /// Corrects `shown` and `loaded` for whatever has happened since the last flush.
    fn catch_up(&mut self, knowledge: &Knowledge) {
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
    }

    fn assign_slots(&mut self, plan: &mut Plan, usable: u8) {
        let mut unslotted = self.used_entries();
        let mut free = usable;
        plan.slot_of = [NO_SLOT; 8];
        let shown = M::Cells::flat(&self.shown)
            .iter()
            .filter_map(|cell| cell.as_slot());
        let visible = shown.fold(0, |visible, slot| visible | bit(slot));

        // Best is a slot that holds the shape. Then one that holds none, then one that is not on
        // the glass, and last one whose cells this frame replaces.
        let choices = [self.loaded, !self.loaded, !visible, 0xFF];
        for (round, choice) in choices.into_iter().enumerate() {
            for (index, slot_of) in (0..8).zip(&mut plan.slot_of) {
                let shape = self.palette.get(index);
                for slot in 0..8 {
                    let is_open = unslotted & bit(index) != 0 && free & choice & bit(slot) != 0;
                    if is_open && (round > 0 || self.slots.get(slot) == shape) {
                        *slot_of = slot;
                        self.slots.set(slot, shape);
                        (unslotted, free) = (unslotted & !bit(index), free & !bit(slot));
                        plan.uploads |= if round > 0 { bit(slot) } else { 0 };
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

    /// Whether clearing could blink a character that stays.
    fn would_blink(&self, slot_of: &[u8; 8]) -> bool {
        (0..Self::CELLS).any(|cell| {
            let (target, shown) = (self.target(slot_of, cell), self.shown(cell));
            target != Cell::BLANK && (shown == target || shown == Cell::UNKNOWN)
        })
    }

    /// Fades each cell's merit, and adds what this frame would save if the cursor were there. Equal
    /// tours then end where the next frame is likely to start cheaply.
    fn learn(&mut self, slot_of: &[u8; 8]) {
        for cell in 0..Self::CELLS {
            let is_changed = &|cell| self.is_changed(slot_of, false, cell);
            let errand = Errand {
                cells: Self::CELLS,
                is_changed,
                from: Place::Unknown,
                destination: None,
            };
            let saving = tour::saving::<StateOf<M>>(&errand, cell);
            if let Some(merit) = M::Cells::flat_mut(&mut self.merit).get_mut(usize::from(cell)) {
                // A saving is 4 at most, so this stays below 244.
                *merit = *merit - *merit / 4 + 15 * saving;
            }
        }
    }

    /// Plans the cells, after a clear or without one, and returns the cost.
    fn plan_cells(&self, plan: &mut Plan, clears: bool, state: &StateOf<M>) -> u16 {
        let is_changed = &|cell| self.is_changed(&plan.slot_of, clears, cell);
        let from = if clears {
            Place::Cell(0)
        } else {
            state.place()
        };
        let errand = Errand {
            cells: Self::CELLS,
            is_changed,
            from,
            destination: state.destination(),
        };
        tour::plan::<StateOf<M>>(&errand, M::Cells::flat(&self.merit), &mut plan.tour);
        plan.clears = clears;
        plan.tour.cost
            + if clears {
                StateOf::<M>::clear_cost(state.place())
            } else {
                0
            }
    }

    fn plan(&mut self, plan: &mut Plan, state: &mut StateOf<M>) {
        let has_strange_margin = !StateOf::<M>::CELLS_COVER_GLASS
            && state.knowledge().glass != Glass::Blank
            && !(state.knowledge().glass == Glass::Frame
                && Stamp::matches(self.stamp, state.knowledge()));
        plan.phase = Phase::Enter;
        state.begin_cells();
        self.catch_up(state.knowledge());
        self.assign_slots(plan, state.usable_slots());

        if StateOf::<M>::RING {
            self.learn(&plan.slot_of);
        }
        let cost = self.plan_cells(plan, false, state);
        if plan.tour.count == 0 && plan.uploads == 0 {
            plan.phase = Phase::Done;
        } else if has_strange_margin {
            self.plan_cells(plan, true, state);
        } else if !self.would_blink(&plan.slot_of) && self.plan_cells(plan, true, state) >= cost {
            self.plan_cells(plan, false, state);
        }
        plan.cell = plan.tour.arcs[0].start;
    }

    /// Moves to `to`, rewriting any cells on the way, and writes it too if it `writes`.
    fn visit(&self, plan: &Plan, to: u16, writes: bool, state: &mut StateOf<M>, out: &mut Bytes) {
        loop {
            let on_the_way = state.seek(to, writes, out);
            if let Some(cell) = on_the_way.or(writes.then_some(to)) {
                state.put_cell(cell, self.target(&plan.slot_of, cell).as_char(), out);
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
        let Some(arc) = arcs.get(usize::from(plan.arc)) else {
            if let Some(cell) = state.destination() {
                self.visit(plan, cell, false, state, out);
            }
            state.leave_cells(out);
            plan.phase = Phase::Done;
            return;
        };
        if self.is_changed(&plan.slot_of, plan.clears, plan.cell) {
            self.visit(plan, plan.cell, true, state, out);
        }
        plan.cell = if plan.cell + 1 < Self::CELLS {
            plan.cell + 1
        } else {
            0
        };
        if plan.cell == arc.end {
            plan.arc += 1;
            plan.cell = arcs.get(usize::from(plan.arc)).map_or(0, |next| next.start);
        }
    }
}

impl<M: Model> Buffer<M> for Screen<M> {}

impl<M: Model> Flush<M> for Screen<M> {
    type Plan = Plan;

    fn empty_plan() -> Plan {
        Plan::default()
    }

    fn step(&mut self, plan: &mut Plan, state: &mut StateOf<M>, out: &mut Bytes) -> bool {
        match plan.phase {
            Phase::Unplanned => self.plan(plan, state),
            Phase::Enter => {
                state.enter_cells(out);
                if plan.clears {
                    state.clear_cells(out);
                }
                plan.phase = Phase::Upload;
            }
            Phase::Upload => match (0..8).find(|&slot| plan.uploads & bit(slot) != 0) {
                Some(slot) => {
                    state.define_char(slot, self.slots.get(slot), out);
                    plan.uploads &= !bit(slot);
                }
                None => plan.phase = Phase::Write,
            },
            Phase::Write => self.write_next(plan, state, out),
            Phase::Done => return false,
        }
        true
    }

    fn commit(&mut self, plan: &Plan, knowledge: &mut Knowledge) {
        let mut stamp = Stamp::new();
        for cell in 0..Self::CELLS {
            let target = self.target(&plan.slot_of, cell);
            if let Some(shown) = M::Cells::flat_mut(&mut self.shown).get_mut(usize::from(cell)) {
                *shown = target;
            }
            stamp.add(target.unit().into());
        }
        for shape in (0..8).map(|slot| self.slots.get(slot)) {
            stamp.add(shape.left_four);
            stamp.add(shape.right.into());
        }
        self.stamp = stamp.finish();
        (knowledge.stamp, knowledge.glass, knowledge.intact_slots) =
            (self.stamp, Glass::Frame, self.loaded);
    }
}
