//! What stands in for a character that a module lacks.

use super::accents::bare_letter;
use super::chart::{character_at, chart, index_of};

static LACKING: [u16; 111] = chart(&[
    "ЁёЙйЇїЎўΆΈΉΊΌΎΏάέήίόύώϊϋ",
    "•●█˚ßẞςφµҐґ",
    "‘’‚′´ʼ‹›“”„″«»¨",
    "–—―−─│¦…·×÷",
    "←→↑↓◀▶▲▼≤≥≈■",
    "¹²³ªº°¡¿¢£¥€©®℃℉βμ",
    "ΑΒΕΖΗΙΚΜΝΟΡΤΧο",
    "ІіЈјЅѕ",
]);

/// The stand-in for each in the first two rows. It may have a stand-in of its own.
static STAND_INS: [u16; 35] = chart(&["ЕеИиІіУуΑΕΗΙΟΥΩαεηιουωιυ", "·*■°βßσΦμГг"]);

/// The stand-in for each of the others, row by row.
static ASCII_STAND_INS: [u8; 76] = *b"\
    ''''''<>\"\"\"\"\"\"\"\
    -----||..x/\
    <>^v<>^v<>~#\
    123aoo!?cLYECRCFBu\
    ABEZHIKMNOPTXo\
    IiJjSs";

/// The accent by which each letter of the first row differs from its stand-in, as its distance
/// from U+0300 counted from `@`.
static ACCENTS: &[u8] = b"HHFFHHFFAAAAAAAAAAAAAAHH";

/// The Cyrillic or Greek letter that is `letter` with the accent `distance` from U+0300.
pub fn compose_other(letter: char, distance: u8) -> Option<char> {
    let matches = |(&bare, &mark)| u32::from(letter) == u32::from(bare) && distance + b'@' == mark;
    character_at(
        &LACKING,
        STAND_INS.iter().zip(ACCENTS).position(matches)? as u8,
    )
}

/// The next best character to show for `character`.
#[inline]
pub fn nearest(character: char) -> Option<char> {
    match (character, index_of(&LACKING, character)) {
        (_, Some(index)) => match ASCII_STAND_INS.get(index.wrapping_sub(STAND_INS.len())) {
            Some(&ascii) => Some(ascii.into()),
            None => character_at(&STAND_INS, index as u8),
        },
        ('！'..='～', _) => char::from_u32(u32::from(character) - 0xFEE0),
        _ => bare_letter(character),
    }
}
