//! The state of a Noritake module.

use core::time::Duration;
use std::{collections::BTreeMap, vec::Vec};

use crate::noritake::{FontWidth, Mixing, ScreenSaver, TextMode};

/// The state of a Noritake module. Each `x` is a column of memory, and a row is 8 dots high.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NoritakeStatus {
    /// The `x` and row of memory at the top left of the glass. The row is 0 unless a scroll has
    /// moved by part of a column.
    pub viewport: (usize, usize),
    /// The base window, which always exists, then the user windows 1 to 4.
    pub windows: [Option<WindowStatus>; 5],
    /// The index of the selected window.
    pub current_window: usize,
    /// The `x` and row of the current window's cursor.
    pub cursor: (usize, usize),
    /// The current window's text mode.
    pub text_mode: TextMode,
    /// Whether the base window spans the shown and the hidden area, not one at a time.
    pub all_screen_mode: bool,
    /// The spacing of later text.
    pub font_width: FontWidth,
    /// The factors across and down for later text.
    pub magnification: (u8, u8),
    /// Whether later text and images are reversed.
    pub reverse: bool,
    /// How later text and images combine with what is there.
    pub mixing: Mixing,
    /// The international set as it was sent, such as `InternationalSet::France as u8`.
    pub international_set: u8,
    /// The code table as it was sent, such as `CodeTable::Pc866 as u8`.
    pub code_table: u8,
    /// Whether download characters replace the built-in ones.
    pub download_on: bool,
    /// The five or seven columns of each download character, by code; bit 7 is on top.
    pub download_chars: BTreeMap<u8, Vec<u8>>,
    /// The speed of horizontal scroll mode, 0–31.
    pub scroll_speed: u8,
    /// The endless blink, if one is running.
    pub blink: Option<Blink>,
    /// The screen saver, if one is running.
    pub screen_saver: Option<ScreenSaver>,
}

/// A part of memory with a cursor of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct WindowStatus {
    /// The left column.
    pub x: usize,
    /// The top row.
    pub row: usize,
    /// The width in dots.
    pub width: usize,
    /// The height in rows.
    pub rows: usize,
    /// The cursor's `x` and row in memory. After a full row, `x` is just past the right edge.
    pub cursor: (usize, usize),
    /// Whether the cursor shows.
    pub cursor_shown: bool,
    /// What text does when it runs out of room.
    pub text_mode: TextMode,
}

/// A blink that goes on in the background.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Blink {
    /// Whether the picture alternates with its reverse, not with a blank screen.
    pub reverse: bool,
    /// How long the picture shows.
    pub on: Duration,
    /// How long the blank or the reverse shows.
    pub off: Duration,
}
