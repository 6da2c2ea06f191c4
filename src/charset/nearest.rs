//! What stands in for a character that a module lacks.

use super::accents::bare_letter;
use super::chart::{character_at, chart, index_of};

static LACKING: [u16; 86] = chart(&[
    "‘’‚′´ʼˋ‹›“”„″«»¨",
    "–—―−─━│¦⁄…•·×÷",
    "←→↑↓◀▶▲▼≤≥≈●█■",
    "¹²³ªº°¡¿¢£¥€©®₂ßẞ",
    "ΑΒΕΖΗΙΚΜΝΟΡΤΧοςφµ",
    "ІіЈјЅѕҐґ",
]);

/// The stand-in for each, row by row. It may have a stand-in of its own.
static STAND_INS: [u16; 86] = chart(&[
    "''''''`<>\"\"\"\"\"\"\"",
    "------||/.·.x/",
    "<>^v<>^v<>~*■#",
    "123aoo!?cLYECR2βß",
    "ABEZHIKMNOPTXoσΦu",
    "IiJjSsГг",
]);

/// The next best character to show for `character`.
pub fn nearest(character: char) -> Option<char> {
    match (character, index_of(&LACKING, character)) {
        (_, Some(index)) => character_at(&STAND_INS, index as u8),
        ('！'..='～', _) => char::from_u32(u32::from(character) - 0xFEE0),
        _ => bare_letter(character),
    }
}
