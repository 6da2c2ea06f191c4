//! The one way to the bus: recover if need be, encode, send, and only then count the module as
//! at rest.

use super::{Display, Transport};
use crate::LinkError;
use crate::error::Checked;
use crate::model::Model;
use crate::protocol::{Bytes, Recovery, StateOf};

/// A long wait is counted off in pieces, so that a dropped future does not start it again.
const WAIT_SLICE_MS: u32 = 100;

impl<I: Transport, M: Model> Display<I, M> {
    /// Sends a command that has no argument to check.
    pub(super) fn send(
        &mut self,
        encode: impl FnOnce(&mut StateOf<M>, &mut Bytes),
    ) -> outcome!(()) {
        self.send_checked(Ok(()), |state, (), out| encode(state, out))
    }

    /// Sends a command, unless its arguments have failed their check.
    pub(super) fn send_checked<A>(
        &mut self,
        checked: Checked<A>,
        encode: impl FnOnce(&mut StateOf<M>, A, &mut Bytes),
    ) -> outcome!(()) {
        body!({
            let arguments = checked?;
            let out = &mut Bytes::new();
            wait!(self.open(out))?;
            encode(&mut self.state, arguments, out);
            Ok(wait!(self.close(out))?)
        })
    }

    /// Sends what `step` encodes, a little at a time, until it returns `false`.
    pub(super) fn stream<J>(
        &mut self,
        checked: Checked<J>,
        mut step: impl FnMut(&mut J, &mut StateOf<M>, &mut Bytes) -> bool,
    ) -> outcome!(()) {
        body!({
            let mut job = checked?;
            let out = &mut Bytes::new();
            wait!(self.open(out))?;
            while step(&mut job, &mut self.state, out) {
                if self.is_due(out) {
                    wait!(self.transmit(out))?;
                }
            }
            Ok(wait!(self.close(out))?)
        })
    }

    /// Starts a call. Until `close`, the module counts as being in the middle of a command.
    pub(in super::super) fn open(&mut self, out: &mut Bytes) -> linked!(()) {
        body!({
            if self.state.knowledge().fillers_owed != 0 {
                wait!(self.recover(out))?;
            }
            self.state.knowledge().fillers_owed = StateOf::<M>::COMMAND_FILLERS;
            Ok(())
        })
    }

    pub(in super::super) fn close(&mut self, out: &mut Bytes) -> linked!(()) {
        body!({
            self.state.finish(out);
            wait!(self.transmit(out))?;
            if StateOf::<M>::HAS_ACTIONS {
                wait!(self.send_pieces(out))?;
                if self.state.correct_viewport() {
                    wait!(self.send_pieces(out))?;
                }
            }
            wait!(self.transport.flush())?;
            self.state.knowledge().fillers_owed = 0;
            Ok(())
        })
    }

    /// Whether `out` should go before more is encoded. Nothing may queue behind an action.
    pub(super) fn is_due(&mut self, out: &Bytes) -> bool {
        out.is_due() || self.state.blocked_ms().is_some_and(|ms| *ms != 0)
    }

    pub(super) fn transmit(&mut self, out: &mut Bytes) -> linked!(()) {
        body!({
            wait!(self.transport.write(out.as_slice()))?;
            out.clear();
            if StateOf::<M>::HAS_ACTIONS {
                wait!(self.wait_out_action())?;
            }
            Ok(())
        })
    }

    fn send_pieces(&mut self, out: &mut Bytes) -> linked!(()) {
        body!({
            while self.state.next_piece(out) {
                wait!(self.transport.write(out.as_slice()))?;
                out.clear();
                self.state.piece_sent();
                wait!(self.wait_out_action())?;
            }
            Ok(())
        })
    }

    fn wait_out_action(&mut self) -> linked!(()) {
        body!({
            while let Some(left_ms @ 1..) = self.state.blocked_ms() {
                if self.transport.allow_busy(*left_ms) {
                    *left_ms = 0;
                } else {
                    let slice_ms = WAIT_SLICE_MS.min(*left_ms);
                    wait!(self.transport.pause(slice_ms * 1_000))?;
                    *left_ms -= slice_ms;
                }
            }
            Ok(())
        })
    }

    /// Brings the parser to rest, then sets every mode that the fault or the fillers could have
    /// changed. It can itself be cut short anywhere, and run again.
    fn recover(&mut self, out: &mut Bytes) -> linked!(()) {
        body!({
            self.state.forget();
            if StateOf::<M>::HAS_ACTIONS {
                if self.state.wants_reset() {
                    let pulsed = wait!(self.transport.reset())?;
                    self.state.reset_done(pulsed);
                }
                wait!(self.wait_out_action())?;
                wait!(self.send_pieces(out))?;
            }

            for _ in 0..self.state.knowledge().fillers_owed {
                out.push(self.state.filler());
                if out.is_due() || self.state.filler_pause_us().is_some() {
                    wait!(self.transmit(out))?;
                    if let Some(micros) = self.state.filler_pause_us() {
                        self.state.filler_sent();
                        wait!(self.transport.pause(micros))?;
                    }
                }
            }
            wait!(self.transmit(out))?;
            self.state.knowledge().fillers_owed = StateOf::<M>::COMMAND_FILLERS;

            for step in 0..StateOf::<M>::REPLAY_STEPS {
                self.state.replay(step, I::FETCHES_REPLIES, out);
                wait!(self.transmit(out))?;
            }
            Ok(())
        })
    }
}
