//! A driver and its emulated module, with their types erased.

use std::fmt::Debug;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use serial_display::Error;
use serial_display::emulator::Emulator;

use crate::pictures::Expected;

pub const TO_THE_END: usize = usize::MAX;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Link {
    /// The MOI-AV202C.
    I2c,
    /// The MOI-AV162, four bytes a transaction.
    I2cInBursts,
    /// The MOU-AL202.
    Usb,
    Serial,
    SerialWithPins,
    Parallel,
    ParallelWithBusyPin,
    ParallelWithStatusRead,
}

impl Link {
    pub const ALL: [Self; 8] = [
        Self::I2c,
        Self::I2cInBursts,
        Self::Usb,
        Self::Serial,
        Self::SerialWithPins,
        Self::Parallel,
        Self::ParallelWithBusyPin,
        Self::ParallelWithStatusRead,
    ];

    pub fn has_reset_pin(self) -> bool {
        matches!(self, Self::SerialWithPins | Self::ParallelWithStatusRead)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Setup {
    pub link: Link,
    pub is_async: bool,
}

impl Setup {
    pub fn all() -> impl Iterator<Item = Self> {
        Link::ALL
            .into_iter()
            .flat_map(|link| [false, true].map(|is_async| Self { link, is_async }))
    }

    pub fn build(self) -> Box<dyn Rig> {
        if self.is_async {
            crate::asynch::links::build(self.link)
        } else {
            crate::blocking::links::build(self.link)
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Outcome {
    Done,
    Refused,
    Dropped,
    Failed {
        is_partial_save: bool,
        cause: String,
    },
}

impl Outcome {
    pub fn of<T, E: Debug>(result: Option<Result<T, Error<E>>>) -> Self {
        match result {
            None => Self::Dropped,
            Some(Ok(_)) => Self::Done,
            Some(Err(Error::InvalidArgument(_))) => Self::Refused,
            Some(Err(error)) => Self::Failed {
                is_partial_save: matches!(error, Error::PartialSave(_)),
                cause: format!("{:?}", error.link().expect("a link error")),
            },
        }
    }

    pub fn is_cut_short(&self) -> bool {
        matches!(self, Self::Dropped | Self::Failed { .. })
    }
}

pub trait Rig {
    fn module(&self) -> &Emulator;
    /// The names of the calls that this model has.
    fn calls(&self) -> Vec<&'static str>;
    /// Makes a call with arguments drawn from `seed`, and drops a future after `polls`.
    fn call(&mut self, name: &str, seed: u64, polls: usize) -> Outcome;
    /// What the last buffer that was drawn has to look like.
    fn expected(&self) -> &Expected;
    /// Starts again with a new driver, while the module stays on.
    fn restart_controller(&mut self, assume_initialized: bool);

    fn must(&mut self, name: &str, seed: u64) {
        assert_eq!(self.call(name, seed, TO_THE_END), Outcome::Done, "{name}");
    }
}

/// Whether the call may write the EEPROM.
pub fn stores(name: &str) -> bool {
    name.starts_with("save_") || matches!(name, "remember" | "set_lock" | "change_address")
}

pub fn poll_at_most<F: Future>(polls: usize, future: F) -> Option<F::Output> {
    let mut future = pin!(future);
    (0..polls).find_map(|_| {
        match future
            .as_mut()
            .poll(&mut Context::from_waker(Waker::noop()))
        {
            Poll::Ready(output) => Some(output),
            Poll::Pending => None,
        }
    })
}
