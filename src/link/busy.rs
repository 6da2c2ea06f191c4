//! How long a busy line may stay busy.

/// The time between two looks at a busy line, at first.
const POLL_US: u32 = 20;

/// Longer than a reset takes, which is the longest that a module is busy unasked.
const DEFAULT_TIMEOUT_US: u32 = 250_000;

/// The user's time-out, and on top of it the time of the actions that may still be running.
#[derive(Debug)]
pub struct BusyBound {
    pub timeout_us: u32,
    allowance_ms: u32,
    /// The allowance lapses once the module has made room for this many more bytes.
    bytes_to_lapse: u32,
}

/// The time spent in one wait.
#[derive(Default)]
pub struct Waited(u32);

impl BusyBound {
    pub const fn new() -> Self {
        Self {
            timeout_us: DEFAULT_TIMEOUT_US,
            allowance_ms: 0,
            bytes_to_lapse: 0,
        }
    }

    /// `backlog` is the most bytes that can be sent before the line has to show the action.
    pub fn allow(&mut self, ms: u32, backlog: u32) {
        self.allowance_ms = self.allowance_ms.saturating_add(ms);
        self.bytes_to_lapse = backlog;
    }

    pub fn count_sent(&mut self, bytes: usize) {
        match self.bytes_to_lapse.checked_sub(bytes as u32) {
            Some(left) => self.bytes_to_lapse = left,
            None => self.allowance_ms = 0,
        }
    }

    pub fn forget_actions(&mut self) {
        self.allowance_ms = 0;
    }

    /// The microseconds to sleep before the next look, or `None` if the time is up.
    pub fn next_sleep(&mut self, waited: &mut Waited) -> Option<u32> {
        // A short wait is polled finely and a long one coarsely, which spares an executor.
        if waited.0 >= 1_000 && self.allowance_ms > 0 {
            self.allowance_ms -= 1;
            return Some(1_000);
        }
        if waited.0 >= self.timeout_us && self.allowance_ms == 0 {
            return None;
        }
        let sleep = if waited.0 < 1_000 { POLL_US } else { 250 };
        waited.0 = waited.0.saturating_add(sleep);
        Some(sleep)
    }
}
