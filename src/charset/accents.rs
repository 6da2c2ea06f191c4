//! Letters with accents: putting them together, and taking them apart.

use super::nearest::compose_other;

const LATIN_START: u32 = 0xC0;
const NONE: u8 = b'_';
const NO_ACCENT: u8 = 0x0F;

/// The bare letter of each character from U+00C0 to U+017F, which holds every accented Latin
/// letter of the modules.
static LATIN_LETTERS: [u8; 192] = *b"\
    AAAAAAACEEEEIIIIDNOOOOO_OUUUUYPsaaaaaaaceeeeiiiidnooooo_ouuuuypy\
    AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlL\
    lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs";

/// The accent of each, written as its distance from U+0300 counted from `@`.
static LATIN_ACCENTS: [u8; 96] = pack_accents(
    b"\
    @ABCHJ_g@ABH@ABH_C@ABCH__@ABHA__@ABCHJ_g@ABH@ABH_C@ABCH__@ABHA_H\
    DDFFhhAABBGGLLLL__DDFFGGhhLLBBFFGGggBB__CCDDFFhhG___BBgg_AAggLL_\
    ___AAggLL___DDFFKK__AAggLLAABBggLLggLL__CCDDFFJJKKhhBBBBHAAGGLL_",
);

/// Rarer letters come as a capital and then a small one: each run's first code point and length.
static RARE_RUNS: [(u16, u8); 6] = [
    (0x01A0, 2),
    (0x01AF, 2),
    (0x01CD, 16),
    (0x0218, 4),
    (0x1E00, 150),
    (0x1EA0, 90),
];

/// The bare capital of each pair, run after run.
static RARE_LETTERS: &[u8] = b"\
    OUAIOUUUUUSTABBBCDDDDDEEEEEFGHHHHHIIKKKLLLLMMMNNNNOOOOPPRRRRSSSSST\
    TTTUUUUUVVWWWWWXXYZZZAAAAAAAAAAAAEEEEEEEEIIOOOOOOOOOOOOUUUUUUUYYYY";

/// Numbers the accents of the Latin letters so that each fits in four bits.
const fn accent_number(distance: u32) -> u8 {
    match distance {
        0..=0x0C => distance as u8,
        // The cedilla and the ogonek.
        0x27 | 0x28 => distance as u8 - 0x1A,
        _ => NO_ACCENT,
    }
}

/// Two to a byte, the first in the low bits.
const fn pack_accents(written: &[u8; 192]) -> [u8; 96] {
    let (mut packed, mut index) = ([0; 96], 0);
    while index < written.len() {
        packed[index / 2] |= accent_number((written[index] - b'@') as u32) << (index % 2 * 4);
        index += 1;
    }
    packed
}

/// The single character for `letter` with the combining `accent`, if a module could have it.
pub fn compose(letter: char, accent: char) -> Option<char> {
    let number = accent_number(u32::from(accent).wrapping_sub(0x300));
    if number == NO_ACCENT {
        return None;
    }
    let matches = |&index: &usize| {
        letter == char::from(LATIN_LETTERS[index])
            && number == LATIN_ACCENTS[index / 2] >> (index % 2 * 4) & 0x0F
    };
    match (0..LATIN_LETTERS.len()).find(matches) {
        Some(index) => char::from_u32(LATIN_START + u32::from(index as u8)),
        None => compose_other(letter, number),
    }
}

/// The Latin `character` without its accent, stroke or ligature.
pub fn bare_letter(character: char) -> Option<char> {
    let point = u32::from(character);
    let latin = LATIN_LETTERS.get(point.wrapping_sub(LATIN_START).min(0xFF) as usize);
    latin
        .copied()
        .filter(|&letter| letter != NONE)
        .or_else(|| rare_letter(point))
        .map(char::from)
}

fn rare_letter(point: u32) -> Option<u8> {
    let mut before = 0;
    for &(first, length) in &RARE_RUNS {
        let offset = point.wrapping_sub(first.into());
        if offset < length.into() {
            let index = before + offset as usize;
            return RARE_LETTERS
                .get(index / 2)
                .map(|capital| capital | (index as u8 & 1) << 5);
        }
        before += usize::from(length);
    }
    None
}
