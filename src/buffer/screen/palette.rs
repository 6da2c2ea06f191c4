//! The eight shapes that a frame can hold.

use super::{Cell, Screen};
use crate::CustomChar;
use crate::charset::font::shape_of;
use crate::charset::shaping::Shaped;
use crate::model::{Model, Storage};
use crate::protocol::bit;

#[derive(Clone, Copy, Default)]
pub struct Entry {
    pub shape: CustomChar,
    /// The ASCII that shows if the shape gets no slot.
    pub fallback: u8,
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
        let (mut free, mut character) = (None, None);
        for (index, entry) in (0..8).zip(&mut self.palette) {
            if used & bit(index) == 0 {
                free = free.or(Some(index));
            } else if entry.shape.is(&new.shape) {
                entry.is_character &= new.is_character;
                return Some(index);
            } else if entry.is_character && !new.is_character {
                character = Some(index);
            }
        }
        let index = free.or(character)?;
        let old = core::mem::replace(&mut self.palette[usize::from(index & 7)], new);
        for cell in M::Cells::flat_mut(&mut self.frame) {
            if *cell == Cell::shape(index) {
                *cell = Cell::substitute(old.fallback);
            }
        }
        Some(index)
    }
}
