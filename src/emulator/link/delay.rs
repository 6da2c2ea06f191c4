//! A delay on the virtual clock.

use core::time::Duration;

use embedded_hal::delay::DelayNs;

use crate::emulator::Emulator;

/// A delay that moves the virtual clock and takes no real time.
#[derive(Clone, Debug)]
pub struct Delay(Emulator);

impl Emulator {
    /// A delay on this module's clock.
    pub fn delay(&self) -> Delay {
        Delay(self.clone())
    }
}

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.0.advance(Duration::from_nanos(ns.into()));
    }

    fn delay_us(&mut self, us: u32) {
        self.0.advance(Duration::from_micros(us.into()));
    }

    fn delay_ms(&mut self, ms: u32) {
        self.0.advance(Duration::from_millis(ms.into()));
    }
}
