//! Unicode text on its way to a backend.

use core::str::Chars;

use super::{Bytes, Commands};
use crate::charset::shaping::{Repertoire, Shaper};

/// The part of a formatted text that is sent at once.
pub type TextWindow = heapless::String<96, u8>;

/// A piece of a text. Unless it is the last, the shaper holds its final character back.
pub struct TextPiece<'a> {
    characters: Chars<'a>,
    shaper: &'a mut Shaper,
    is_last: bool,
}

impl<'a> TextPiece<'a> {
    pub fn new(text: &'a str, shaper: &'a mut Shaper, is_last: bool) -> Self {
        Self {
            characters: text.chars(),
            shaper,
            is_last,
        }
    }

    pub fn step<S: Commands + Repertoire>(&mut self, state: &mut S, out: &mut Bytes) -> bool {
        state.prepare_text(out)
            || self
                .shaper
                .next::<S>(&mut self.characters, self.is_last)
                .map(|shaped| state.put_char(shaped.shown, out))
                .is_some()
    }
}
