//! What stands in for a character that a module lacks.

use super::accents::bare_letter;
use super::chart::{character_at, chart, index_of};

static LACKING: [u16; 111] = chart(&[
    "ЁёЙйЇїЎўΆΈΉΊΌΎΏάέήίόύώϊϋ",
    "‘’‚′´ʼ‹›“”„″«»¨",
    "–—―−─│¦…•·×÷",
    "←→↑↓◀▶▲▼≤≥≈●█■",
    "¹²³ªº°¡¿¢£¥€©®˚℃℉ßẞβ",
    "ΑΒΕΖΗΙΚΜΝΟΡΤΧοςφµμ",
    "ІіЈјЅѕҐґ",
]);

/// The stand-in for each, row by row. It may have a stand-in of its own.
static STAND_INS: [u16; 111] = chart(&[
    "ЕеИиІіУуΑΕΗΙΟΥΩαεηιουωιυ",
    "''''''<>\"\"\"\"\"\"\"",
    "-----||.·.x/",
    "<>^v<>^v<>~*■#",
    "123aoo!?cLYECR°CFβßB",
    "ABEZHIKMNOPTXoσΦμu",
    "IiJjSsГг",
]);

/// The accent by which each letter of the first row differs from its stand-in, as its distance
/// from U+0300 counted from `@`.
static ACCENTS: &[u8] = b"HHFFHHFFAAAAAAAAAAAAAAHH";

/// The Cyrillic or Greek letter that is `letter` with `accent`, which is coded as above.
pub fn compose_other(letter: char, accent: u32) -> Option<char> {
    let matches =
        |(&bare, &mark)| u32::from(letter) == u32::from(bare) && accent == u32::from(mark);
    character_at(
        &LACKING,
        STAND_INS.iter().zip(ACCENTS).position(matches)? as u8,
    )
}

/// The next best character to show for `character`.
#[inline]
pub fn nearest(character: char) -> Option<char> {
    match (character, index_of(&LACKING, character)) {
        (_, Some(index)) => character_at(&STAND_INS, index as u8),
        ('！'..='～', _) => char::from_u32(u32::from(character) - 0xFEE0),
        _ => bare_letter(character),
    }
}
