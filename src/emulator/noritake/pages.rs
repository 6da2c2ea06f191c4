//! The built-in characters: international sets and code tables.

use yore::code_pages::{CP437, CP850, CP852, CP860, CP863, CP865, CP866, CP1252};

use crate::emulator::Emulator;
use crate::emulator::font::{self, Picture};

const KATAKANA: u8 = 0x01;
const PC852: u8 = 0x12;
const PC858: u8 = 0x13;

/// The first set is ASCII, so it also lists the codes that the others change.
const INTERNATIONAL_SETS: [&str; 14] = [
    r"#$@[\]^`{|}~", // America
    r"#$à°ç§^`éùè¨", // France
    r"#$§ÄÖÜ^`äöüß", // Germany
    r"£$@[\]^`{|}~", // England
    r"#$@ÆØÅ^`æøå~", // Denmark 1
    r"#¤ÉÄÖÅÜéäöåü", // Sweden
    r"#$@°\é^ùàòèì", // Italy
    r"₧$@¡Ñ¿^`¨ñ}~", // Spain 1
    r"#$@[¥]^`{|}~", // Japan
    r"#¤ÉÆØÅÜéæøåü", // Norway
    r"#$ÉÆØÅÜéæøåü", // Denmark 2
    r"#$á¡Ñ¿é`íñóú", // Spain 2
    r"#$á¡Ñ¿éüíñóú", // Latin America
    r"#$@[₩]^`{|}~", // Korea
];

const KATAKANA_FROM_94: &str = "█▓▒→←↑↓×÷±≤≥ ";
const KATAKANA_FROM_E0: &str = "□■▪○●◇◆▯▶◀▲▼«»½¼日月火水木金土年円分人大中小〒 ";

/// A built-in character as text and as dots.
pub fn look_up(code: u8, international_set: u8, table: u8) -> (char, Picture) {
    if table == KATAKANA
        && let Some(picture) = katakana_figure(code)
    {
        return (Emulator::PLACEHOLDER, picture);
    }
    let character = match code {
        ..0x80 => international(code, international_set),
        0x80.. => upper_half(code, table),
    };
    // `7F` and the holes of Windows-1252 are blank.
    let character = character
        .filter(|character| !character.is_control())
        .unwrap_or(' ');
    (character, font::shape(character))
}

fn international(code: u8, set: u8) -> Option<char> {
    match INTERNATIONAL_SETS[0].find(char::from(code)) {
        Some(place) => INTERNATIONAL_SETS.get(usize::from(set))?.chars().nth(place),
        None => Some(code.into()),
    }
}

fn upper_half(code: u8, table: u8) -> Option<char> {
    let bytes = &[code];
    let text = match (table, code) {
        (KATAKANA, _) => return katakana(code),
        (PC852, 0xAA) => return None,
        (PC858, 0xD5) => return Some('€'),
        (0x02 | PC858, _) => CP850.decode(bytes),
        (0x03, _) => CP860.decode(bytes),
        (0x04, _) => CP863.decode(bytes),
        (0x05, _) => CP865.decode(bytes),
        (0x10, _) => CP1252.decode(bytes),
        (0x11, _) => CP866.decode(bytes),
        (PC852, _) => CP852.decode(bytes),
        _ => CP437.decode(bytes),
    };
    text.chars().next()
}

fn katakana(code: u8) -> Option<char> {
    match code {
        0x94..=0xA0 => KATAKANA_FROM_94.chars().nth((code - 0x94).into()),
        // JIS X 0201, which Unicode keeps in the same order.
        0xA1..=0xDF => ('｡'..='ﾟ').nth((code - 0xA1).into()),
        0xE0.. => KATAKANA_FROM_E0.chars().nth((code - 0xE0).into()),
        _ => None,
    }
}

/// The shapes of the Katakana table that Unicode lacks: bars from each side, and a small diamond.
fn katakana_figure(code: u8) -> Option<Picture> {
    let past = |first: u8| usize::from(code - first);
    Some(match code {
        0x80..=0x85 => font::trace(|_, y| (6 - past(0x80)..7).contains(&y)),
        0x86..=0x8B => font::trace(|_, y| y <= past(0x86)),
        0x8C..=0x8F => font::trace(|x, y| y < 7 && x <= past(0x8C)),
        0x90..=0x93 => font::trace(|x, y| y < 7 && x >= 4 - past(0x90)),
        0xE7 => font::trace(|x, y| x.abs_diff(2) + y.abs_diff(3) <= 1),
        _ => return None,
    })
}
