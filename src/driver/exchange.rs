//! The one way to the bus. Every call shares it, and so shares one state machine.

use super::{Display, Transport};
use crate::LinkError;
use crate::error::Checked;
use crate::model::Model;
use crate::protocol::{Bytes, Exchange, Job, Recovery, StateOf, fill_batch};

/// A long wait is counted off in pieces, so that a dropped future does not start it again.
const WAIT_SLICE_MS: u32 = 100;

impl<I: Transport, M: Model> Display<I, M> {
    /// Sends a command that has no argument to check.
    pub(super) fn send(
        &mut self,
        encode: impl Fn(&mut StateOf<M>, &mut Bytes) + Send,
    ) -> outcome!(()) {
        self.send_checked(Ok(()), move |state, (), out| encode(state, out))
    }

    /// Sends a command, unless its arguments have failed their check.
    pub(super) fn send_checked<A: Copy + Send>(
        &mut self,
        checked: Checked<A>,
        encode: impl Fn(&mut StateOf<M>, A, &mut Bytes) + Send,
    ) -> outcome!(()) {
        self.stream(checked, move |arguments, state, out| {
            encode(state, *arguments, out);
            false
        })
    }

    /// Sends what `step` encodes, a little at a time, until it returns `false`.
    pub(in super::super) fn stream<J: Send>(
        &mut self,
        checked: Checked<J>,
        mut step: impl FnMut(&mut J, &mut StateOf<M>, &mut Bytes) -> bool + Send,
    ) -> outcome!(()) {
        let job = checked.map(|mut job| {
            move |state: &mut _, out: &mut _| {
                fill_batch(state, out, |state, out| step(&mut job, state, out))
            }
        });
        body!({
            let job = &mut job?;
            self.state.leave_defaults();
            Ok(wait!(self.exchange(job))?)
        })
    }

    /// Sends a command that cannot take the module from its default settings.
    pub(super) fn send_plain(
        &mut self,
        encode: impl Fn(&mut StateOf<M>, &mut Bytes) + Send,
    ) -> outcome!(()) {
        let mut job = move |state: &mut _, out: &mut _| {
            encode(state, out);
            false
        };
        body!(Ok(wait!(self.exchange(&mut job))?))
    }

    /// Only recovers, if that is due.
    pub(super) fn come_to_rest(&mut self) -> outcome!(()) {
        self.send_plain(|_, _| {})
    }

    #[inline(never)]
    pub(super) fn exchange(&mut self, job: &mut dyn Job<StateOf<M>>) -> linked!(()) {
        body!({
            if StateOf::<M>::HAS_ACTIONS && self.state.wants_reset() {
                let pulsed = wait!(self.transport.reset())?;
                self.state.reset_done(pulsed);
            }
            let (mut exchange, out) = (Exchange::begin(&mut self.state), &mut Bytes::new());
            loop {
                while let left_ms @ 1.. = self.state.wait_ms() {
                    let mut waited_ms = left_ms;
                    if !(StateOf::<M>::HAS_ACTIONS && self.transport.allow_busy(left_ms)) {
                        waited_ms = if StateOf::<M>::HAS_ACTIONS {
                            left_ms.min(WAIT_SLICE_MS)
                        } else {
                            left_ms
                        };
                        wait!(self.transport.pause(waited_ms * 1_000))?;
                    }
                    if !self.state.waited(waited_ms) {
                        break;
                    }
                }
                if !exchange.next_batch(&mut self.state, job, self.transport.fetches_replies(), out)
                {
                    break;
                }
                if !out.as_slice().is_empty() {
                    wait!(self.transport.write(out.as_slice()))?;
                }
                exchange.batch_sent(&mut self.state);
            }
            wait!(self.transport.flush())?;
            exchange.end(&mut self.state);
            Ok(())
        })
    }
}
