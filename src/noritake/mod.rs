//! The arguments of the Noritake commands, which are methods of [`Display`](crate::Display).
//!
//! # Positions
//!
//! Cells are plain numbers, as on every model. Dots are [`Dots`], and rows of 8 dots are [`Rows`].
//!
//! All count from the top left of the selected window. For the base window that is the top left
//! of the glass, wherever it has been scrolled to: `Dots(0)` to `Dots(139)` are shown, and
//! `Dots(140)` to `Dots(511)` are the hidden memory that scrolling left brings in.

mod image;
mod ticker;

pub use image::Image;
pub use ticker::Ticker;

/// A position or a length in dots.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Dots(pub u16);

/// A position or a height in rows of 8 dots.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Rows(pub u8);

/// One of the four user windows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Window {
    /// User window 1.
    One = 1,
    /// User window 2.
    Two,
    /// User window 3.
    Three,
    /// User window 4.
    Four,
}

/// How far the base window's text and clearing reach.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum ScreenMode {
    /// Text stays in the shown or the hidden area, whichever holds the cursor, and clearing
    /// blanks the glass.
    #[default]
    Display,
    /// Both span the whole memory.
    All,
}

/// What text does when the row is full.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum TextMode {
    /// It goes on in the next row, and from the last row in the first.
    #[default]
    Overwrite = 1,
    /// It goes on in the next row, and the last row scrolls up.
    VerticalScroll,
    /// The row scrolls left.
    HorizontalScroll,
}

/// How new text and images combine with the dots that are there.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Mixing {
    /// The new dots replace the old.
    #[default]
    Replace,
    /// A dot is lit if either is.
    Or,
    /// A dot is lit if both are.
    And,
    /// A dot is lit if just one is.
    Xor,
}

/// The space that a character takes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum FontWidth {
    /// 6 dots.
    Fixed6,
    /// 7 dots.
    #[default]
    Fixed7,
    /// Its own width and a dot on the right. A cell counts as 6 dots.
    ProportionalTight,
    /// Its own width and a dot on each side. A cell counts as 7 dots.
    ProportionalLoose,
}

/// The look of text at a dot position.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum TextStyle {
    /// As [`set_reverse`](crate::Display::set_reverse) has it.
    #[default]
    Normal,
    /// Dark on lit.
    Reversed,
}

/// The way that the picture moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ScrollDirection {
    /// Hidden memory comes in from the right.
    Left,
    /// The far end of the hidden memory comes in from the left.
    Right,
}

/// What the picture alternates with when it blinks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum BlinkPattern {
    /// Nothing: it stays as it is.
    Steady,
    /// A dark glass.
    Blank,
    /// Its reverse.
    Reversed,
}

/// What the glass shows until the next byte arrives.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ScreenSaver {
    /// No dot lit.
    AllOff = 2,
    /// Every dot lit.
    AllOn,
    /// The picture, reversed every 2 s.
    Alternating,
}

/// A character that replaces a built-in one: its columns from the left, with bit 7 on top.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum DownloadChar {
    /// 5×7 dots, placed like a built-in character. Bit 0 is not shown.
    Narrow([u8; 5]),
    /// 7×8 dots, filling the cell. In a cell of 6 dots it loses its right column.
    Wide([u8; 7]),
}
