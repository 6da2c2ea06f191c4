//! Letters with accents: putting them together, and taking them apart.

use super::chart::{character_at, chart, index_of};

const LATIN_START: u32 = 0xC0;
const NONE: u8 = b'_';

/// The bare letter of each character from U+00C0 to U+017F, which holds every accented Latin
/// letter of the modules.
static LATIN_LETTERS: &[u8] = b"\
    AAAAAAACEEEEIIIIDNOOOOO_OUUUUYPsaaaaaaaceeeeiiiidnooooo_ouuuuypy\
    AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlL\
    lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs";

/// The accent of each, as its distance from U+0300 counted from `@`.
static LATIN_ACCENTS: &[u8] = b"\
    @ABCHJ_g@ABH@ABH_C@ABCH__@ABHA__@ABCHJ_g@ABH@ABH_C@ABCH__@ABHA_H\
    DDFFhhAABBGGLLLL__DDFFGGhhLLBBFFGGggBB__CCDDFFhhG___BBgg_AAggLL_\
    ___AAggLL___DDFFKK__AAggLLAABBggLLggLL__CCDDFFJJKKhhBBBBHAAGGLL_";

/// The bare letters of rarer characters, each run with the code point of its first.
static RARE_LETTERS: [(u32, &[u8]); 4] = [
    (0x01A0, b"Oo"),
    (0x01AF, b"Uu"),
    (
        0x01CD,
        b"\
    AaIiOoUuUuUuUuUu_AaAaAa__GgKkOoOo__j___Gg__NnAaAaOoAaAaEeEeIiIiO\
    oOoRrRrUuUuSsTt__Hh______AaEeOoOoOoOoYy",
    ),
    (
        0x1E00,
        b"\
    AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFfGgHhHhHhHhHhIiIiKkKkKkLlLlLlLlMm\
    MmMmNnNnNnNnOoOoOoOoPpPpRrRrRrRrSsSsSsSsSsTtTtTtTtUuUuUuUuUuVvVv\
    WwWwWwWwWwXxXxYyZzZzZzhtwy_s____AaAaAaAaAaAaAaAaAaAaAaAaEeEeEeEe\
    EeEeEeEeIiIiOoOoOoOoOoOoOoOoOoOoOoOoUuUuUuUuUuUuUuYyYyYyYy",
    ),
];

/// Cyrillic and Greek: the letters, their bare forms and their accents, coded as above.
static OTHER_ACCENTED: [u16; 24] = chart(&["ЁёЙйЇїЎўΆΈΉΊΌΎΏάέήίόύώϊϋ"]);
static OTHER_LETTERS: [u16; 24] = chart(&["ЕеИиІіУуΑΕΗΙΟΥΩαεηιουωιυ"]);
static OTHER_ACCENTS: &[u8] = b"HHFFHHFFAAAAAAAAAAAAAAHH";

/// The single character for `letter` with the combining `accent`, if a module could have it.
pub fn compose(letter: char, accent: char) -> Option<char> {
    let accent = u32::from(accent).wrapping_sub(0x300 - u32::from(b'@'));
    let matches = |bare: u32, mark: u8| {
        bare == u32::from(letter) && u32::from(mark) == accent && mark != NONE
    };
    let mut latin = LATIN_LETTERS.iter().zip(LATIN_ACCENTS);
    if let Some(index) = latin.position(|(&bare, &mark)| matches(bare.into(), mark)) {
        return char::from_u32(LATIN_START + index as u32);
    }
    let mut other = OTHER_LETTERS.iter().zip(OTHER_ACCENTS);
    let index = other.position(|(&bare, &mark)| matches(bare.into(), mark))?;
    character_at(&OTHER_ACCENTED, index as u8)
}

/// `character` without its accent, stroke or ligature.
pub fn bare_letter(character: char) -> Option<char> {
    if let Some(index) = index_of(&OTHER_ACCENTED, character) {
        return character_at(&OTHER_LETTERS, index as u8);
    }
    let in_run = |&(start, letters): &(u32, &[u8])| {
        let index = usize::try_from(u32::from(character).checked_sub(start)?).ok()?;
        letters.get(index).copied().filter(|&letter| letter != NONE)
    };
    in_run(&(LATIN_START, LATIN_LETTERS))
        .or_else(|| RARE_LETTERS.iter().find_map(in_run))
        .map(char::from)
}
