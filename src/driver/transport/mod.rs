mod i2c;
mod parallel;
mod serial;
mod serial_query;

use core::fmt::Debug;

#[allow(unused_imports, reason = "only the blocking flavour has any")]
pub use super::flavour::reply::*;
pub use crate::link::{
    Address, BusyLevel, BusyPin, DataBus, NoPin, PortWrite, ReadStrobe, ResetPin, SerialError,
    StatusRead, Timing,
};
pub use i2c::I2cTransport;
pub use parallel::ParallelTransport;
pub use serial::SerialTransport;

use crate::LinkError;

/// A link that carries bytes to a module.
///
/// Implement [`write`](Self::write) and [`pause`](Self::pause) to add a link of your own, such
/// as SPI. After any error the driver assumes nothing about what arrived.
pub trait Transport {
    /// The error of the bus beneath.
    type Error: Debug;

    /// Whether the module has to be told to keep its replies until they are read, as on I²C.
    const FETCHES_REPLIES: bool = false;

    /// Sends all of `bytes`, no faster than the module takes them. They are in RAM.
    fn write(&mut self, bytes: &[u8]) -> sent!(());

    /// Waits until the module has all that was written, and `micros` microseconds more.
    fn pause(&mut self, micros: u32) -> sent!(());

    /// Sends on whatever the link has held back. Each call of the driver ends with this.
    fn flush(&mut self) -> sent!(()) {
        body!(Ok(()))
    }

    /// Takes the module's limits. The driver calls this once, before anything else.
    fn set_timing(&mut self, _timing: Timing) {}

    /// Says that the module may be busy for `millis` milliseconds with what was just written.
    ///
    /// A link that watches a busy line adds that to its time-out and returns `true`. Otherwise
    /// the driver pauses for that long.
    fn allow_busy(&mut self, _millis: u32) -> bool {
        false
    }

    /// Resets the module and waits until it is ready. Returns `false` if there is no reset line.
    fn reset(&mut self) -> sent!(bool) {
        body!(Ok(false))
    }
}

/// A link that carries a Matrix Orbital module's replies too.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot read a reply",
    note = "a blocking serial port needs `Read` and `ReadReady`; wrap one that has only `Read` in `transport::BlockingReads`"
)]
pub trait QueryTransport: Transport {
    /// Drops any stale bytes, sends `request` and fills `reply`.
    fn query(&mut self, request: &[u8], reply: &mut [u8]) -> sent!(());
}
