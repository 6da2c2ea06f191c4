//! What the transports of both flavours share: settings, pins and arithmetic.

mod address;
mod busy;
mod data_bus;
mod pacing;
mod parallel_wiring;
mod pins;
mod serial_wiring;

pub use address::Address;
pub use busy::{BusyBound, Waited};
pub use data_bus::{DataBus, PortWrite, StatusRead};
pub use pacing::Pacing;
pub use parallel_wiring::{BusySource, Sensing};
pub use pins::{BusyLevel, BusyPin, Line, NoPin, ReadStrobe, ResetLine, ResetPin};
pub use serial_wiring::{SerialError, SerialWiring};

use core::time::Duration;

/// /RESET has to be low for more than 1 ms, and the module is ready 100 ms later.
pub const RESET_PULSE_US: u32 = 2_000;
pub const RESET_RECOVERY_US: u32 = 100_000;

/// A limit on the time of a byte, on the wire or in the module, that keeps sums within 32 bits.
const LONGEST_BYTE_US: u32 = 30_000;

/// How fast a module takes bytes, which the driver tells its transport.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Timing {
    pub(crate) receive_buffer: u16,
    pub(crate) byte_us: u32,
}

impl Timing {
    /// For a module that keeps up with its link. Its buffer is not known, so a link that is
    /// slowed down all the same paces every byte.
    pub(crate) const UNPACED: Self = Self::new(1, 0);

    pub(crate) const fn new(receive_buffer: u16, byte_us: u32) -> Self {
        assert!(byte_us <= LONGEST_BYTE_US, "`BYTE_TIME` is 30 ms at most");
        Self {
            receive_buffer,
            byte_us,
        }
    }

    /// The bytes that may wait in the module, or 1 if that is not known.
    pub const fn receive_buffer(&self) -> u16 {
        self.receive_buffer
    }

    /// The time that the module needs for a byte. It is zero if the module keeps up with its link.
    pub const fn byte_time(&self) -> Duration {
        Duration::from_micros(self.byte_us as u64)
    }
}
