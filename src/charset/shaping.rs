//! Text as people type it, to the characters that go in cells.

use core::marker::PhantomData;
use core::str::Chars;

use super::accents::{bare_letter, compose};
use super::classes::{Class, classify};
use super::emoji;
use super::kana::half_width;
use super::nearest::nearest;

/// Stands for whatever a module cannot show at all.
pub const REPLACEMENT: u8 = b'?';

/// The characters that a module has.
pub trait Repertoire {
    /// Whether it has half-width katakana. If not, the kana table is not linked.
    const KATAKANA: bool;

    /// Has to hold for `REPLACEMENT`.
    fn has(character: char) -> bool;
}

/// One cell of a text, as a module will show it.
#[derive(Clone, Copy)]
pub struct Shaped {
    /// What the text asked for, composed.
    pub wanted: char,
    /// A character of the repertoire, `\n`, `\r`, or a custom character slot.
    pub shown: char,
    pub exact: bool,
}

impl Shaped {
    pub const fn exactly(character: char) -> Self {
        Self {
            wanted: character,
            shown: character,
            exact: true,
        }
    }
}

/// Holds each character back until it is clear that no accent follows.
#[derive(Clone, Default)]
pub struct Shaper {
    held: Option<char>,
    lost_accent: bool,
    /// The voicing mark of the last kana, which takes a cell of its own.
    mark: Option<char>,
}

impl Shaper {
    /// The next cell. Unless `text` `is_last`, its final character is kept for the next call.
    #[inline]
    pub fn next<R: Repertoire>(&mut self, text: &mut Chars<'_>, is_last: bool) -> Option<Shaped> {
        if R::KATAKANA && self.mark.is_some() {
            return self.mark.take().map(Shaped::exactly);
        }
        loop {
            let next = match text.next() {
                Some(character) => match self.absorb(character, R::KATAKANA) {
                    None => continue,
                    spacing => spacing,
                },
                None if is_last => None,
                None => return None,
            };
            let is_whole = !core::mem::take(&mut self.lost_accent);
            if let Some(complete) = core::mem::replace(&mut self.held, next) {
                return Some(self.shape::<R>(complete, is_whole));
            }
            next?;
        }
    }

    /// Adds `character` to the one that is held, or returns it if it takes a cell of its own.
    fn absorb(&mut self, character: char, katakana: bool) -> Option<char> {
        if let Some(joined) = self.held.and_then(|held| emoji::join(held, character)) {
            self.held = Some(joined);
            return None;
        }
        match classify(character, katakana) {
            Class::Invisible => {}
            Class::Accent => self.held = self.held.map(|letter| self.attach(letter, character)),
            Class::Spacing(spacing) => return Some(spacing),
        }
        None
    }

    fn attach(&mut self, letter: char, accent: char) -> char {
        // Dropping a negating stroke would reverse the meaning.
        if accent == '\u{338}' && letter >= ' ' {
            return if letter == '=' {
                '≠'
            } else {
                char::REPLACEMENT_CHARACTER
            };
        }
        if !self.lost_accent
            && let Some(composed) = compose(letter, accent)
        {
            return composed;
        }
        // The precomposed form of this letter falls to the bare letter too.
        self.lost_accent = true;
        bare_letter(letter).unwrap_or(letter)
    }

    fn shape<R: Repertoire>(&mut self, wanted: char, mut exact: bool) -> Shaped {
        let mut shown = wanted;
        if R::KATAKANA
            && let Some(kana) = half_width(wanted)
        {
            (shown, self.mark) = kana;
            exact &= !matches!(wanted, 'ぁ'..='ゖ');
        }
        // Every chain of stand-ins ends in ASCII, or in the replacement.
        while !(matches!(shown, '\0'..='\x07' | '\n' | '\r') || R::has(shown)) {
            // The two mus are one character.
            exact &= shown == 'µ';
            shown = nearest(shown).unwrap_or(REPLACEMENT.into());
        }
        Shaped {
            wanted,
            shown,
            exact,
        }
    }
}

/// The cells of a whole string.
pub struct ShapedText<'a, R> {
    characters: Chars<'a>,
    shaper: Shaper,
    repertoire: PhantomData<fn() -> R>,
}

impl<'a, R: Repertoire> ShapedText<'a, R> {
    pub fn new(text: &'a str) -> Self {
        Self {
            characters: text.chars(),
            shaper: Shaper::default(),
            repertoire: PhantomData,
        }
    }

    /// The next cell on a single line, where a line break is a space.
    pub fn next_in_line(&mut self) -> Option<char> {
        let shown = self.find(|shaped| shaped.shown != '\r')?.shown;
        Some(if shown == '\n' { ' ' } else { shown })
    }
}

impl<R> Clone for ShapedText<'_, R> {
    fn clone(&self) -> Self {
        Self {
            characters: self.characters.clone(),
            shaper: self.shaper.clone(),
            ..*self
        }
    }
}

impl<R: Repertoire> Iterator for ShapedText<'_, R> {
    type Item = Shaped;

    fn next(&mut self) -> Option<Shaped> {
        self.shaper.next::<R>(&mut self.characters, true)
    }
}
