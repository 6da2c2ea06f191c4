//! Full-width kana as the half-width katakana that the modules have.

use super::chart::{character_at, chart, index_of};

/// The half-width form of each katakana from U+30A1, without its voicing mark.
static LETTERS: [u16; 86] = chart(&[
    "ｧｱｨｲｩｳｪｴｫｵｶｶｷｷｸｸｹｹｺｺｻｻｼｼｽｽｾｾｿｿﾀﾀﾁﾁｯﾂﾂﾃﾃﾄﾄﾅﾆ",
    "ﾇﾈﾉﾊﾊﾊﾋﾋﾋﾌﾌﾌﾍﾍﾍﾎﾎﾎﾏﾐﾑﾒﾓｬﾔｭﾕｮﾖﾗﾘﾙﾚﾛﾜﾜｲｴｦﾝｳｶｹ",
]);

/// For each: 1 if it is voiced, 2 if half-voiced.
static VOICING: &[u8] = b"\
    00000000000101010101010101010101010010101000000120120120120120000000000000000000000100";

static SIGNS: [u16; 10] = chart(&["。「」、・ー゛゜\u{3099}\u{309A}"]);
static HALF_WIDTH_SIGNS: [u16; 10] = chart(&["｡｢｣､･ｰﾞﾟﾞﾟ"]);

/// The half-width letter for a kana, and the voicing mark that takes a second cell.
pub fn half_width(character: char) -> Option<(char, Option<char>)> {
    let index = match character {
        'ァ'..='ヶ' => u32::from(character) - u32::from('ァ'),
        'ぁ'..='ゖ' => u32::from(character) - u32::from('ぁ'),
        _ => {
            let sign = index_of(&SIGNS, character)?;
            return Some((character_at(&HALF_WIDTH_SIGNS, sign as u8)?, None));
        }
    } as u8;
    let mark = match VOICING.get(usize::from(index))? {
        b'1' => Some('ﾞ'),
        b'2' => Some('ﾟ'),
        _ => None,
    };
    Some((character_at(&LETTERS, index)?, mark))
}
