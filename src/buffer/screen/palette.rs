//! The eight shapes that a frame can hold.

use super::{Cell, Screen};
use crate::CustomChar;
use crate::charset::font::shape_of;
use crate::charset::shaping::Shaped;
use crate::model::{Model, Storage};
use crate::protocol::bit;

/// Eight shapes in 40 bytes.
#[derive(Clone, Copy)]
pub struct Shapes {
    left_fours: [u32; 8],
    rights: [u8; 8],
}

impl Shapes {
    pub const BLANK: Self = Self {
        left_fours: [0; 8],
        rights: [0; 8],
    };

    pub fn get(&self, index: u8) -> CustomChar {
        let index = usize::from(index & 7);
        CustomChar {
            left_four: self.left_fours[index],
            right: self.rights[index],
        }
    }

    pub fn set(&mut self, index: u8, shape: CustomChar) {
        let index = usize::from(index & 7);
        (self.left_fours[index], self.rights[index]) = (shape.left_four, shape.right);
    }
}

#[derive(Clone, Copy)]
pub struct Entry {
    shape: CustomChar,
    /// The ASCII that shows if the shape gets no slot.
    fallback: u8,
    /// A character loses less than a graphic by falling back.
    is_character: bool,
}

impl Entry {
    pub const fn graphic(shape: CustomChar, fallback: u8) -> Self {
        Self {
            shape,
            fallback,
            is_character: false,
        }
    }

    /// The built-in shape for a character that the module lacks.
    pub fn for_missing(shaped: Shaped) -> Option<Self> {
        if shaped.exact || shaped.shown == shaped.wanted {
            return None;
        }
        // The one such character whose stand-in is not ASCII is `ß`.
        let fallback = if shaped.shown.is_ascii() {
            shaped.shown as u8
        } else {
            b's'
        };
        Some(Self {
            shape: shape_of(shaped.wanted)?,
            fallback,
            is_character: true,
        })
    }
}

impl<M: Model> Screen<M> {
    /// The entries that some cell shows, a bit each.
    pub(super) fn used_entries(&self) -> u8 {
        let entries = M::Cells::flat(&self.frame)
            .iter()
            .filter_map(|cell| cell.as_shape());
        entries.fold(0, |used, entry| used | bit(entry))
    }

    pub(super) fn put_shape(&mut self, column: u8, row: u8, new: Entry) {
        // Blanking the cell first frees the entry that it may hold.
        if self.put(column, row, Cell::BLANK) && !new.shape.is_blank() {
            let content = self
                .admit(new)
                .map_or(Cell::substitute(new.fallback), Cell::shape);
            self.put(column, row, content);
        }
    }

    /// Finds or makes an entry for `new`.
    fn admit(&mut self, new: Entry) -> Option<u8> {
        let used = self.used_entries();
        let first_of = |mask: u8| (0..8).find(|&index| mask & bit(index) != 0);
        let same =
            (0..8).find(|&index| used & bit(index) != 0 && self.palette.get(index) == new.shape);
        let index = match same {
            Some(index) => index,
            None => {
                let may_take = if used != 0xFF {
                    !used
                } else if new.is_character {
                    0
                } else {
                    self.characters
                };
                let index = first_of(may_take)?;
                let old_fallback =
                    core::mem::replace(&mut self.fallbacks[usize::from(index & 7)], new.fallback);
                for cell in M::Cells::flat_mut(&mut self.frame) {
                    if *cell == Cell::shape(index) {
                        *cell = Cell::substitute(old_fallback);
                    }
                }
                self.palette.set(index, new.shape);
                self.characters |= bit(index);
                index
            }
        };
        if !new.is_character {
            self.characters &= !bit(index);
        }
        Some(index)
    }
}
