//! The arguments and answers of the Matrix Orbital commands, which are methods of
//! [`Display`](crate::Display).

mod gpo;
mod identity;
mod lock;

use core::time::Duration;

pub use gpo::{Gpo, SharedGpo};
pub use identity::{ModuleType, Version};
pub use lock::Lock;

/// The way that a horizontal bar grows from its cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum BarDirection {
    /// Towards the end of the row.
    Right,
    /// Towards the start of the row.
    Left,
}

/// The width of a vertical bar.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum BarWidth {
    /// 2 dots.
    Narrow,
    /// 5 dots.
    Wide,
}

/// A built-in set of eight custom characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum FactorySet {
    /// For horizontal bars.
    HorizontalBars,
    /// For vertical bars 2 dots wide.
    NarrowVerticalBars,
    /// For vertical bars 5 dots wide.
    WideVerticalBars,
    /// For digits two rows high.
    MediumDigits,
}

/// A setting that the module can [`remember`](crate::Display::remember) for its next power-up.
///
/// Brightness and contrast have `save_` methods of their own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Setting {
    /// As [`set_line_wrap`](crate::Display::set_line_wrap).
    LineWrap(bool),
    /// As [`set_auto_scroll`](crate::Display::set_auto_scroll).
    AutoScroll(bool),
    /// The underline of [`set_cursor_visible`](crate::Display::set_cursor_visible).
    UnderlineCursor(bool),
    /// As [`set_block_cursor`](crate::Display::set_block_cursor).
    BlockCursor(bool),
    /// As [`set_gpo`](crate::Display::set_gpo).
    Gpo {
        /// The output, from 1.
        number: u8,
        /// Whether it is on, which pulls the pin low.
        on: bool,
    },
    /// As [`turn_on`](crate::Display::turn_on).
    On,
    /// As [`turn_on_for`](crate::Display::turn_on_for). The time starts again at each power-up.
    OnFor(Duration),
    /// As [`turn_off`](crate::Display::turn_off).
    Off,
}
