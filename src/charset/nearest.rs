//! What stands in for a character that a module lacks.

use super::accents::bare_letter;
use super::chart::{chart, index_of};

static LACKING: [u16; 125] = chart(&[
    "ЁёЙйЇїЎўΆΈΉΊΌΎΏάέήίόύώϊϋ",
    "•●█˚ßẞςφµҐґΐΰΪΫѐѝЃѓЌќ",
    "‘’‚‛′´ʼ‹›“”„‟″«»¨",
    "‒–—―−─│¦…·×÷",
    "←→↑↓◀▶▲▼≤≥≈■",
    "¹²³ªº°¡¿¢£¥€©®℃℉βμ",
    "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο",
    "ІіЈјЅѕ",
]);

/// The stand-in for each in the first two rows. It may have a stand-in of its own.
static STAND_INS: [u16; 45] = chart(&["ЕеИиІіУуΑΕΗΙΟΥΩαεηιουωιυ", "·*■°βßσΦμГгιυΙΥеиГгКк"]);

/// The stand-in for each of the others, row by row.
static ASCII_STAND_INS: [u8; 80] = *b"\
    '''''''<>\"\"\"\"\"\"\"\"\
    ------||..x/\
    <>^v<>^v<>~#\
    123aoo!?cLYECRCFBu\
    ABEZHIKMNOPTYXo\
    IiJjSs";

/// The accent by which each letter of the first row differs from its stand-in, as its distance
/// from U+0300 counted from `@`.
static ACCENTS: &[u8] = b"HHFFHHFFAAAAAAAAAAAAAAHH";

/// The Cyrillic or Greek letter that is `letter` with the accent `number`, which for
/// these accents is the distance from U+0300.
pub fn compose_other(letter: char, number: u8) -> Option<char> {
    let matches = |(&bare, &mark)| u32::from(letter) == u32::from(bare) && number + b'@' == mark;
    entry(&LACKING, STAND_INS.iter().zip(ACCENTS).position(matches)?)
}

/// These tables stay below U+8000, and saying so spares the check for a surrogate.
fn entry(table: &[u16], index: usize) -> Option<char> {
    char::from_u32(u32::from(table.get(index)? & 0x7FFF))
}

/// The next best character to show for `character`.
#[inline]
pub fn nearest(character: char) -> Option<char> {
    match (character, index_of(&LACKING, character)) {
        (_, Some(index)) => match ASCII_STAND_INS.get(index.wrapping_sub(STAND_INS.len())) {
            Some(&ascii) => Some(ascii.into()),
            None => entry(&STAND_INS, index),
        },
        // Subscript digits, then full-width ASCII.
        ('₀'..='₉', _) => char::from_u32(u32::from(character) - 0x2050),
        ('！'..='～', _) => char::from_u32(u32::from(character) - 0xFEE0),
        _ => bare_letter(character),
    }
}
