//! Which characters take a cell, and one spelling for those that have several.

pub enum Class {
    Invisible,
    Accent,
    Spacing(char),
}

const INVISIBLE: u8 = 0;
const ACCENT: u8 = 1;
const OMEGA: u8 = 2;

/// A first code point, how many follow it, and their class or their Latin-1 spelling.
static RUNS: [(u16, u8, u8); 30] = [
    (0x0009, 0, b' '),
    (0x0085, 0, b'\n'),
    (0x00A0, 0, b' '),
    (0x00AD, 0, INVISIBLE), // soft hyphen
    (0x0300, 0x6F, ACCENT),
    (0x037E, 0, b';'), // Greek question mark
    (0x0387, 0, 0xB7), // Greek semicolon as the middle dot
    (0x03BC, 0, 0xB5), // mu as the micro sign
    (0x0483, 6, ACCENT),
    (0x061C, 0, INVISIBLE), // Arabic direction mark
    (0x1680, 0, b' '),
    (0x180B, 4, INVISIBLE), // Mongolian selectors and separator
    (0x1AB0, 0x4F, ACCENT),
    (0x1DC0, 0x3F, ACCENT),
    (0x2000, 0x0A, b' '),
    (0x200B, 4, INVISIBLE), // zero-width spaces, joiners and direction marks
    (0x2010, 1, b'-'),
    (0x2028, 1, b'\n'),
    (0x202A, 4, INVISIBLE),
    (0x202F, 0, b' '),
    (0x205F, 0, b' '),
    (0x2060, 0x0F, INVISIBLE),
    (0x20D0, 0x2F, ACCENT),
    (0x2126, 0, OMEGA),
    (0x212A, 0, b'K'),
    (0x212B, 0, 0xC5), // Å
    (0x3000, 0, b' '),
    (0xFE00, 0x0F, INVISIBLE), // variation selectors
    (0xFE20, 0x0F, ACCENT),
    (0xFEFF, 0, INVISIBLE), // byte-order mark
];

/// With `katakana`, a voicing mark takes a cell.
pub fn classify(character: char, katakana: bool) -> Class {
    let point = u32::from(character);
    let run = RUNS
        .iter()
        .find(|&&(first, more, _)| point.wrapping_sub(first.into()) <= more.into());
    match run.map(|run| run.2) {
        Some(INVISIBLE) => Class::Invisible,
        Some(ACCENT) => Class::Accent,
        Some(OMEGA) => Class::Spacing('Ω'),
        Some(latin) => Class::Spacing(latin.into()),
        None if !katakana && matches!(point, 0x3099 | 0x309A) => Class::Accent,
        // The skin tones of emoji, the tags of their flags, and more variation selectors.
        None if matches!(point, 0x1F3FB..=0x1F3FF | 0xE0000..=0xE0FFF) => Class::Invisible,
        None => Class::Spacing(character),
    }
}
