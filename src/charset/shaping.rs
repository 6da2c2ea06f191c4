//! Text as people type it, to the characters that go in cells.

use core::marker::PhantomData;
use core::str::Chars;

use super::accents::{bare_letter, compose};
use super::kana::half_width;
use super::nearest::nearest;

/// Stands for whatever a module cannot show at all.
pub const REPLACEMENT: u8 = b'?';

/// The characters that a module has.
pub trait Repertoire {
    /// Whether it has half-width katakana. If not, the kana table is not linked.
    const KATAKANA: bool;

    fn has(character: char) -> bool;
}

/// One character of the text, as a module will show it.
#[derive(Clone, Copy)]
pub struct Shaped {
    /// What the text asked for, composed.
    pub wanted: char,
    /// A character of the repertoire, `\n`, `\r`, or a custom character slot.
    pub shown: char,
    /// The voicing mark of a kana, which takes a second cell.
    pub mark: Option<char>,
    pub exact: bool,
}

impl Shaped {
    pub const fn exactly(character: char) -> Self {
        Self {
            wanted: character,
            shown: character,
            mark: None,
            exact: true,
        }
    }

    /// One for each cell.
    pub fn parts(self) -> impl Iterator<Item = Self> + Clone {
        core::iter::once(self).chain(self.mark.map(Self::exactly))
    }

    pub fn cells(&self) -> impl Iterator<Item = char> + Clone + use<> {
        core::iter::once(self.shown).chain(self.mark)
    }
}

/// Holds each character back until it is clear that no accent follows.
#[derive(Clone, Default)]
pub struct Shaper {
    held: Option<char>,
    lost_accent: bool,
}

impl Shaper {
    /// Takes the next character, and gives the one before if that is now complete.
    pub fn push<R: Repertoire>(&mut self, character: char) -> Option<Shaped> {
        if is_invisible(character) {
            return None;
        }
        if is_accent::<R>(character) {
            self.held = self.held.map(|letter| self.attach(letter, character));
            return None;
        }
        let complete = self.finish::<R>();
        self.held = Some(canonical(character));
        complete
    }

    /// Gives the last character.
    pub fn finish<R: Repertoire>(&mut self) -> Option<Shaped> {
        let whole = !core::mem::take(&mut self.lost_accent);
        let mut shaped = shape::<R>(self.held.take()?);
        shaped.exact &= whole;
        Some(shaped)
    }

    fn attach(&mut self, letter: char, accent: char) -> char {
        // Dropping a negating stroke would reverse the meaning.
        if accent == '\u{338}' && !letter.is_ascii_control() {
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
}

/// The shaped characters of a whole string.
pub struct ShapedText<'a, R> {
    characters: Chars<'a>,
    shaper: Shaper,
    repertoire: PhantomData<fn() -> R>,
}

impl<'a, R> ShapedText<'a, R> {
    pub fn new(text: &'a str) -> Self {
        Self {
            characters: text.chars(),
            shaper: Shaper::default(),
            repertoire: PhantomData,
        }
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
        let complete = self
            .characters
            .find_map(|character| self.shaper.push::<R>(character));
        complete.or_else(|| self.shaper.finish::<R>())
    }
}

/// The cells of a string on a single line, where a line break is a space.
pub struct Line<'a, R> {
    text: ShapedText<'a, R>,
    mark: Option<char>,
}

impl<'a, R> Line<'a, R> {
    pub fn new(text: &'a str) -> Self {
        Self {
            text: ShapedText::new(text),
            mark: None,
        }
    }
}

impl<R> Clone for Line<'_, R> {
    fn clone(&self) -> Self {
        Self {
            text: self.text.clone(),
            mark: self.mark,
        }
    }
}

impl<R: Repertoire> Iterator for Line<'_, R> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        self.mark.take().or_else(|| {
            let shaped = self.text.find(|shaped| shaped.shown != '\r')?;
            self.mark = shaped.mark;
            Some(if shaped.shown == '\n' {
                ' '
            } else {
                shaped.shown
            })
        })
    }
}

fn shape<R: Repertoire>(wanted: char) -> Shaped {
    let mut shaped = Shaped::exactly(wanted);
    if matches!(wanted, '\0'..='\x07' | '\n' | '\r') {
        return shaped;
    }
    if R::KATAKANA
        && let Some(kana) = half_width(wanted)
    {
        (shaped.shown, shaped.mark) = kana;
        shaped.exact = !matches!(wanted, 'ぁ'..='ゖ');
    }
    // No chain of stand-ins is longer than this.
    for _ in 0..5 {
        if R::has(shaped.shown) {
            return shaped;
        }
        if shaped.shown == 'μ' {
            shaped.shown = 'µ';
            continue;
        }
        shaped.exact = false;
        let Some(stand_in) = nearest(shaped.shown) else {
            break;
        };
        shaped.shown = stand_in;
    }
    Shaped {
        shown: REPLACEMENT.into(),
        mark: None,
        ..shaped
    }
}

/// One spelling for characters that have several.
fn canonical(character: char) -> char {
    match character {
        '\t' | '\u{A0}' | '\u{2000}'..='\u{200A}' | '\u{202F}' | '\u{205F}' | '\u{3000}' => ' ',
        '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        '\u{2010}' | '\u{2011}' => '-',
        '\u{B5}' => 'μ',
        '\u{37E}' => ';',
        '\u{2126}' => 'Ω',
        '\u{212A}' => 'K',
        '\u{212B}' => 'Å',
        _ => character,
    }
}

/// Byte-order marks, joiners, direction marks, soft hyphens and emoji modifiers.
fn is_invisible(character: char) -> bool {
    matches!(
        u32::from(character),
        0xAD | 0x34F
            | 0x200B..=0x200F
            | 0x202A..=0x202E
            | 0x2060..=0x206F
            | 0xFE00..=0xFE0F
            | 0xFEFF
            | 0x1F3FB..=0x1F3FF
            | 0xE0000..=0xE0FFF
    )
}

fn is_accent<R: Repertoire>(character: char) -> bool {
    match u32::from(character) {
        0x300..=0x36F | 0x1DC0..=0x1DFF | 0x20D0..=0x20FF => true,
        0x3099 | 0x309A => !R::KATAKANA,
        _ => false,
    }
}
