//! Sending a buffer.

use super::{Display, Transport};
use crate::buffer::Buffer;
use crate::model::Model;
use crate::protocol::{Bytes, Recovery};

impl<I: Transport, M: Model> Display<I, M> {
    /// Makes the glass show a [`Screen`](crate::Screen) or a `Canvas`, sending only what differs.
    ///
    /// An unchanged frame costs nothing. After a direct call that draws, a fault or another
    /// buffer, the whole frame is sent. The cursor and the modes stay as you set them; a
    /// Noritake's viewport goes home.
    pub fn flush<B: Buffer<M>>(&mut self, buffer: &mut B) -> outcome!(()) {
        body!({
            let out = &mut Bytes::new();
            wait!(self.open(out))?;
            let mut plan = B::empty_plan();
            buffer.plan(&mut plan, &mut self.state);
            while buffer.step(&mut plan, &mut self.state, out) {
                if self.is_due(out) {
                    wait!(self.transmit(out))?;
                }
            }
            wait!(self.close(out))?;
            buffer.commit(&plan, self.state.knowledge());
            Ok(())
        })
    }

    /// Sends the modes, the custom characters and all of `buffer` again, in case the module has
    /// restarted. Nothing flickers if it has not, so this can run on a timer.
    pub fn restore<B: Buffer<M>>(&mut self, buffer: &mut B) -> outcome!(()) {
        body!({
            wait!(self.restore_modes())?;
            wait!(self.flush(buffer))
        })
    }
}
