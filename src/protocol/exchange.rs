//! The course of one call: recovery if it is due, the call's own bytes, and what must follow them.

use super::{Bytes, Recovery};

/// The bytes of a call, a batch at a time.
pub trait Job<S>: Send {
    /// Encodes the next batch, and says whether more follow.
    fn step(&mut self, state: &mut S, out: &mut Bytes) -> bool;
}

impl<S, F: FnMut(&mut S, &mut Bytes) -> bool + Send> Job<S> for F {
    fn step(&mut self, state: &mut S, out: &mut Bytes) -> bool {
        self(state, out)
    }
}

/// Recovery brings the parser to rest with fillers, then replays every mode that the fault or the
/// fillers could have changed. It can itself be cut short anywhere, and run again.
pub struct Exchange {
    /// Counts down the fillers and the steps of the replay. It is 0 during the job, and negative after.
    countdown: i32,
    /// The last batch was a piece of a scroll.
    was_piece: bool,
}

impl Exchange {
    /// From here until `end`, the module counts as being in the middle of a command.
    pub fn begin<S: Recovery>(state: &mut S) -> Self {
        let mut countdown = state.knowledge().fillers_owed.into();
        if countdown == 0 {
            state.knowledge().fillers_owed = S::COMMAND_FILLERS;
        } else {
            countdown += S::REPLAY_STEPS;
            state.forget();
        }
        Self {
            countdown,
            was_piece: false,
        }
    }

    /// Encodes the next batch, and says whether there was one.
    pub fn next_batch<S: Recovery>(
        &mut self,
        state: &mut S,
        job: &mut dyn Job<S>,
        route_replies: bool,
        out: &mut Bytes,
    ) -> bool {
        out.clear();
        let (is_filling, is_done) = (self.countdown > S::REPLAY_STEPS, self.countdown < 0);
        self.was_piece = (is_filling || is_done) && state.next_piece(is_done, out);
        if self.was_piece || is_done {
            return self.was_piece;
        }
        if is_filling {
            out.push(state.filler());
        } else if self.countdown > 0 {
            state.replay((self.countdown - 1) as u8, route_replies, out);
        } else if job.step(state, out) {
            return true;
        } else {
            state.finish(out);
        }
        self.countdown -= 1;
        true
    }

    pub fn batch_sent<S: Recovery>(&self, state: &mut S) {
        if self.was_piece || !S::HAS_ACTIONS {
            state.piece_sent();
        }
    }

    pub fn end<S: Recovery>(self, state: &mut S) {
        state.knowledge().fillers_owed = 0;
    }
}

/// Takes small steps until they make a batch, and says whether more follow.
#[inline(always)]
pub fn fill_batch<S: Recovery>(
    state: &mut S,
    out: &mut Bytes,
    mut step: impl FnMut(&mut S, &mut Bytes) -> bool,
) -> bool {
    while step(state, out) {
        // Nothing may queue behind an action.
        if out.is_due() || (S::HAS_ACTIONS && state.wait_ms() != 0) {
            return true;
        }
    }
    false
}
