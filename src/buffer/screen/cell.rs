//! What a cell holds, in two bytes.

use crate::model::Zero;

/// A character up to U+FFFF as itself. The surrogates, which are no characters, hold the rest.
///
/// It is stored so that a blank is zero, which lets a new screen be cleared in place.
#[derive(Clone, Copy, PartialEq)]
pub struct Cell(u16);

impl Zero for Cell {
    const ZERO: Self = Self::BLANK;
}

const SHAPES: u16 = 0xD8;
const SUBSTITUTES: u16 = 0xD9;

impl Cell {
    pub const BLANK: Self = Self::new(b' ' as u16);
    /// On the glass only: it could be anything.
    pub const UNKNOWN: Self = Self::new(0xDFFF);

    const fn new(unit: u16) -> Self {
        Self(unit ^ b' ' as u16)
    }

    pub const fn unit(self) -> u16 {
        self.0 ^ b' ' as u16
    }

    pub fn ascii(code: u8) -> Self {
        Self::new(code.into())
    }

    pub fn character(character: char) -> Self {
        Self::new(u16::try_from(character).unwrap_or(b'?'.into()))
    }

    /// In the frame only: an entry of the palette.
    pub fn shape(entry: u8) -> Self {
        Self::new(SHAPES << 8 | u16::from(entry))
    }

    /// In the frame only: ASCII in place of a shape for which there was no room.
    pub fn substitute(ascii: u8) -> Self {
        Self::new(SUBSTITUTES << 8 | u16::from(ascii))
    }

    /// On the glass only: a custom character slot.
    pub fn slot(slot: u8) -> Self {
        Self::new(slot.into())
    }

    pub fn as_shape(self) -> Option<u8> {
        (self.unit() >> 8 == SHAPES).then_some(self.unit() as u8 & 7)
    }

    pub fn as_substitute(self) -> Option<u8> {
        (self.unit() >> 8 == SUBSTITUTES).then_some(self.unit() as u8)
    }

    pub fn as_slot(self) -> Option<u8> {
        (self.unit() < 8).then_some(self.unit() as u8)
    }

    pub fn as_char(self) -> char {
        char::from_u32(self.unit().into()).unwrap_or('?')
    }
}
