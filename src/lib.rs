//! A driver for Matrix Orbital and Noritake display modules.

#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs)]

#[cfg(feature = "emulator")]
extern crate std;

pub mod charset;
#[cfg(feature = "emulator")]
pub mod emulator;
mod link {
    pub mod data_bus;
}
pub mod model;
mod protocol;

/// The links to a module.
pub mod transport {
    pub use crate::link::data_bus::{DataBus, PortWrite, StatusRead};
}
