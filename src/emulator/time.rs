//! The unit of the virtual clock.

use core::time::Duration;

/// A time or a span in nanoseconds, wide enough that sums of any `Duration`s do not overflow.
pub type Nanos = u128;

pub const MICROSECOND: Nanos = 1_000;
pub const MILLISECOND: Nanos = 1_000_000;
pub const SECOND: Nanos = 1_000_000_000;

pub fn to_duration(time: Nanos) -> Duration {
    let fraction = (time % SECOND) as u32;
    u64::try_from(time / SECOND).map_or(Duration::MAX, |seconds| Duration::new(seconds, fraction))
}

/// Whether less than `span` has passed since `event`, if that has happened at all.
pub fn is_within(span: Nanos, event: Option<Nanos>, now: Nanos) -> bool {
    event.is_some_and(|event| now < event + span)
}
