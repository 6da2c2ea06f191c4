//! What a cell holds, in two bytes.

/// A character up to U+FFFF as itself. The surrogates, which are no characters, hold the rest.
#[derive(Clone, Copy, PartialEq)]
pub struct Cell(pub u16);

const SHAPES: u16 = 0xD8;
const SUBSTITUTES: u16 = 0xD9;

impl Cell {
    pub const BLANK: Self = Self(b' ' as u16);
    /// On the glass only: it could be anything.
    pub const UNKNOWN: Self = Self(0xDFFF);

    pub fn character(character: char) -> Self {
        Self(u16::try_from(character).unwrap_or(b'?'.into()))
    }

    /// In the frame only: an entry of the palette.
    pub fn shape(entry: u8) -> Self {
        Self(SHAPES << 8 | u16::from(entry))
    }

    /// In the frame only: ASCII in place of a shape for which there was no room.
    pub fn substitute(ascii: u8) -> Self {
        Self(SUBSTITUTES << 8 | u16::from(ascii))
    }

    /// On the glass only: a custom character slot.
    pub fn slot(slot: u8) -> Self {
        Self(slot.into())
    }

    pub fn as_shape(self) -> Option<u8> {
        (self.0 >> 8 == SHAPES).then_some(self.0 as u8 & 7)
    }

    pub fn as_substitute(self) -> Option<u8> {
        (self.0 >> 8 == SUBSTITUTES).then_some(self.0 as u8)
    }

    pub fn as_slot(self) -> Option<u8> {
        (self.0 < 8).then_some(self.0 as u8)
    }

    pub fn as_char(self) -> char {
        char::from_u32(self.0.into()).unwrap_or('?')
    }
}
