//! A delay that is never too short for a strobe.

use embedded_hal::delay::DelayNs;
use rp2040_hal::Timer;

const TICK_NS: u32 = 1_000;

/// The HAL's timer counts ticks of 1 µs, and the first may come at once. This waits for one more,
/// which also leaves time for the level shifters.
#[derive(Clone, Copy)]
pub struct RoundedUp(pub Timer);

impl DelayNs for RoundedUp {
    fn delay_ns(&mut self, nanos: u32) {
        self.0.delay_us(nanos.div_ceil(TICK_NS) + 1);
    }
}
