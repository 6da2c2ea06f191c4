//! Character tables that are written as text and stored at two bytes a character.

/// A surrogate, which equals no character.
const VACANT: u16 = 0xD800;

/// Packs the characters of `rows`, in order. A space marks a place without a character.
pub const fn chart<const N: usize>(rows: &[&str]) -> [u16; N] {
    let mut table = [0; N];
    let (mut filled, mut row) = (0, 0);
    while row < rows.len() {
        let mut rest = rows[row].as_bytes();
        while let [lead, tail @ ..] = rest {
            // Charts hold nothing past U+FFFF, so three bytes is the longest form.
            if *lead & 0xC0 == 0x80 {
                table[filled - 1] = table[filled - 1] << 6 | (*lead & 0x3F) as u16;
            } else {
                assert!(*lead < 0xF0);
                table[filled] = match *lead {
                    b' ' => VACANT,
                    0..0x80 => *lead as u16,
                    _ => (*lead & 0x1F) as u16,
                };
                filled += 1;
            }
            rest = tail;
        }
        row += 1;
    }
    assert!(filled == N);
    table
}

pub fn character_at(table: &[u16], index: u8) -> Option<char> {
    let unit = *table.get(usize::from(index))?;
    char::from_u32(unit.into())
}

#[inline(never)]
pub fn index_of(table: &[u16], character: char) -> Option<usize> {
    table
        .iter()
        .position(|&unit| u32::from(unit) == u32::from(character))
}
