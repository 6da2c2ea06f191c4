#![doc = include_str!("crate.md")]
#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs)]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "emulator")]
extern crate std;

/// `?` for a `const fn`.
macro_rules! const_try {
    ($checked:expr) => {
        if let Err(invalid) = $checked {
            return Err(invalid);
        }
    };
}

/// The `outcome!` of a transport's own method.
macro_rules! sent {
    ($value:ty) => {
        outcome!($value, LinkError<Self::Error>)
    };
}

/// The `outcome!` of a step in which only the link can fail.
macro_rules! linked {
    ($value:ty) => {
        outcome!($value, LinkError<I::Error>)
    };
}

#[cfg(feature = "async")]
pub mod asynch;
mod blocking;
mod brightness;
mod buffer;
pub mod charset;
mod custom_char;
#[cfg(feature = "emulator")]
pub mod emulator;
mod error;
mod link;
pub mod matrix_orbital;
pub mod model;
pub mod noritake;
mod protocol;
mod time;

pub use blocking::driver::{Display, transport};
pub use brightness::Brightness;
#[cfg(feature = "graphics")]
pub use buffer::Canvas;
pub use buffer::{Align, Buffer, Direction, Region, Screen};
pub use custom_char::CustomChar;
pub use error::{Argument, Error, InvalidArgument, LinkError};

/// Runs the examples of the guides as tests.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/sister-modules.md")]
#[doc = include_str!("../docs/testing.md")]
mod guides {}
