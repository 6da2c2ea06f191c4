//! The ring of memory: copying within it, and bringing the picture home.

use super::setting::{ALL_SCREEN, SCREEN_MODE, TEXT_MODE};
use super::{State, function};
use crate::error::{Argument, Checked, check, check_index};
use crate::model::NoritakeModel;
use crate::noritake::{Dots, TextMode};
use crate::protocol::{Bytes, Glass};

/// A copy in progress. Positions count from the left of the glass.
pub struct Copying {
    from: (u16, u16),
    to: (u16, u16),
    size: (u16, u16),
}

impl Copying {
    pub fn new<M: NoritakeModel>(
        from: (Dots, Dots),
        to: (Dots, Dots),
        size: (Dots, Dots),
    ) -> Checked<Self> {
        let [from, to, size] = [from, to, size].map(|(x, y)| (x.0, y.0));
        let (right, bottom) = (from.0.max(to.0), from.1.max(to.1));
        check_index(Argument::X, right.into(), State::<M>::MEMORY.into())?;
        check_index(Argument::Y, bottom.into(), State::<M>::HEIGHT.into())?;
        check(
            Argument::Width,
            size.0.into(),
            1,
            State::<M>::MEMORY.saturating_sub(right).into(),
        )?;
        check(
            Argument::Height,
            size.1.into(),
            1,
            State::<M>::HEIGHT.saturating_sub(bottom).into(),
        )?;
        // The result of an overlapping copy is unspecified.
        if from.1.abs_diff(to.1) < size.1 {
            check(
                Argument::Overlap,
                size.0.saturating_sub(from.0.abs_diff(to.0)).into(),
                0,
                0,
            )?;
        }
        Ok(Self { from, to, size })
    }

    /// Encodes as much as the end of the memory allows, and says whether there was any left.
    pub fn step<M: NoritakeModel>(&mut self, state: &mut State<M>, out: &mut Bytes) -> bool {
        if self.size.0 == 0 {
            return false;
        }
        let [from, to] = [self.from.0, self.to.0].map(|x| state.viewport.memory_x::<M>(x));
        let width = self.size.0.min(State::<M>::MEMORY - from.max(to));
        let on_glass = from.max(to) + width <= State::<M>::WIDTH;
        state.enter_plain_drawing(out);
        state.reach(on_glass, out);
        state.copy(
            (from, self.from.1),
            (to, self.to.1),
            (width, self.size.1),
            out,
        );
        (self.from.0, self.to.0, self.size.0) =
            (self.from.0 + width, self.to.0 + width, self.size.0 - width);
        true
    }
}

impl<M: NoritakeModel> State<M> {
    pub(super) const CAN_COPY_HOME: bool = M::DOT_UNIT && Self::MEMORY >= 3 * Self::WIDTH;

    /// The columns from `from` rightwards to `to`, round the memory.
    pub fn distance(from: u16, to: u16) -> u16 {
        (to + Self::MEMORY - from % Self::MEMORY) % Self::MEMORY
    }

    /// The memory column just right of the glass.
    pub fn first_hidden_column(&self) -> u16 {
        self.viewport.memory_x::<M>(Self::WIDTH)
    }

    pub(super) fn go_home(&mut self) {
        if !self.viewport.is_home() {
            self.viewport.aim_home();
            self.unplace_base();
            self.bring_windows_home();
        }
    }

    /// Keeps the base window from clipping a dot-unit command. `at_home` says that it stays
    /// within the columns that the glass shows at home.
    pub(super) fn reach(&mut self, at_home: bool, out: &mut Bytes) {
        if !(at_home && self.reaches_glass()) {
            self.ensure(SCREEN_MODE, ALL_SCREEN, out);
        }
    }

    fn copy(&mut self, from: (u16, u16), to: (u16, u16), size: (u16, u16), out: &mut Bytes) {
        function(0x64, 0x20, out);
        for word in [to.0, to.1, 0x02, 0, 0, from.0, from.1, size.0, size.1] {
            out.push_word(word);
        }
        out.push(0x01);
        self.knowledge.glass = Glass::Unknown;
    }

    /// Encodes the next step of moving the picture and the viewport home, if text needs that: the
    /// module can neither draw across the end of its memory nor scroll text in another area.
    pub(super) fn rebase(&mut self, out: &mut Bytes) -> bool {
        let scrolls = self.wanted(TEXT_MODE) != TextMode::Overwrite as u8;
        if self.areas_match() || !(scrolls || self.crosses_end(0, Self::WIDTH)) {
            return false;
        }
        if Self::CAN_COPY_HOME {
            self.copy_home(out);
        } else {
            let cursor = self.panes[0];
            self.clear_window(out);
            self.panes[0] = cursor;
            self.unplace_base();
        }
        true
    }

    /// Whether the end of the memory is within `width` columns from `x` on the glass.
    pub fn crosses_end(&self, x: u16, width: u16) -> bool {
        width > Self::MEMORY - self.viewport.memory_x::<M>(x)
    }

    /// Encodes the next copy that brings the picture home. After the last, the viewport follows.
    pub fn copy_home(&mut self, out: &mut Bytes) {
        let (left, width) = (self.viewport.memory_x::<M>(0), Self::WIDTH);
        let before_end = width.min(Self::MEMORY - left);
        // A copy must not overlap its source, so the picture goes by way of a free area.
        let staging = if left < width { 2 * width } else { width };
        let (from, to, columns, next) = match self.rebase_step {
            0 if left >= width && before_end == width => (left, 0, width, 0),
            0 => (
                left,
                staging,
                before_end,
                if before_end == width { 2 } else { 1 },
            ),
            1 => (0, staging + before_end, width - before_end, 2),
            _ => (staging, 0, width, 0),
        };
        self.enter_plain_drawing(out);
        self.reach(false, out);
        self.copy((from, 0), (to, 0), (columns, Self::HEIGHT), out);
        self.rebase_step = next;
        if next == 0 {
            self.go_home();
        }
    }
}
