//! Noritake: the look of text, its tables, and download characters.

use serial_display::charset::{CodeTable, InternationalSet, Pc866};
use serial_display::custom_char;
use serial_display::model::{Gu140x16j, WithTable};
use serial_display::noritake::{DownloadChar, FontWidth, Mixing};

use crate::support::{FLAG, Shorthands, Vfd, columns, on_serial, vfd};

const BLOCK: DownloadChar = DownloadChar::Narrow([0xFE; 5]);

/// A display whose `\0` has `#.#.#` as its top row, and nothing else.
fn with_comb() -> Vfd {
    let mut rig = vfd();
    rig.display
        .define_custom_char(0, custom_char!["#.#.#"])
        .unwrap();
    rig
}

#[test]
fn each_font_width_spaces_characters_its_own_way() {
    for (width, code, picture, after_i) in [
        (FontWidth::Fixed6, "00", "#.#.#.#.#.#.", 18),
        (FontWidth::Fixed7, "01", ".#.#.#..#.#.#.", 21),
        (FontWidth::ProportionalTight, "02", "#.#.#.#.#.#.", 14),
        (FontWidth::ProportionalLoose, "03", ".#.#.#..#.#.#.", 17),
    ] {
        let mut rig = with_comb();
        rig.sends(&format!("1F 28 67 03 {code}"), |d| d.set_font_width(width));
        rig.write("\0\0i");
        assert_eq!(rig.patch(0..picture.len(), 0..1), [picture], "{width:?}");
        assert_eq!(rig.noritake().cursor, (after_i, 0), "{width:?}");
    }
}

#[test]
fn magnification_enlarges_the_gaps_too() {
    let mut rig = with_comb();
    rig.sends("1F 28 67 40 03 02", |d| d.set_magnification(3, 2));
    rig.write("\0");
    let lit = "...###...###...###...";
    assert_eq!(rig.patch(0..21, 0..3), [lit, lit, "....................."]);
}

#[test]
fn reverse_draws_dark_on_lit() {
    let mut rig = with_comb();
    rig.sends("1F 72 01", |d| d.set_reverse(true));
    rig.write("\0");
    rig.sends("1F 72 00", |d| d.set_reverse(false));
    rig.write("\0");
    assert_eq!(rig.patch(0..14, 0..2), ["#.#.#.#.#.#.#.", "#######......."]);
}

#[test]
fn mixing_combines_new_dots_with_old() {
    for (mixing, code, picture) in [
        (Mixing::Replace, "00", ".#.#"),
        (Mixing::Or, "01", ".###"),
        (Mixing::And, "02", "...#"),
        (Mixing::Xor, "03", ".##."),
    ] {
        let mut rig = vfd();
        rig.display
            .draw_image_at_cursor(&columns(8, &[0, 0, 0x80, 0x80]))
            .unwrap();
        rig.sends(&format!("1F 77 {code}"), |d| d.set_mixing(mixing));
        rig.display
            .draw_image_at_cursor(&columns(8, &[0, 0x80, 0, 0x80]))
            .unwrap();
        assert_eq!(rig.patch(0..4, 0..1), [picture], "{mixing:?}");
    }
}

#[test]
fn an_international_set_changes_codes_but_not_unicode_text() {
    use InternationalSet::*;
    let sets = [
        (America, "#[~"),
        (France, "#°¨"),
        (Germany, "#Äß"),
        (England, "£[~"),
        (Denmark1, "#Æ~"),
        (Sweden, "#Äü"),
        (Italy, "#°ì"),
        (Spain1, "₧¡~"),
        (Japan, "#[~"),
        (Norway, "#Æü"),
        (Denmark2, "#Æü"),
        (Spain2, "#¡ú"),
        (LatinAmerica, "#¡ú"),
        (Korea, "#[~"),
    ];
    let mut rig = vfd();
    for (number, (set, shown)) in sets.into_iter().enumerate() {
        rig.display.clear().unwrap();
        rig.sends(&format!("1B 52 {number:02X}"), |d| {
            d.set_international_set(set)
        });
        rig.write("#[~");
        rig.display.write_bytes(b"#[~").unwrap();
        assert_eq!(rig.shown(), format!("#[~{shown}|"));
    }
}

#[test]
fn a_code_table_changes_codes_but_not_unicode_text() {
    use CodeTable::*;
    let mut rig = vfd();
    for (table, number, code, shown) in [
        (Pc437, "00", 0x9B, '¢'),
        (Katakana, "01", 0xB1, 'ｱ'),
        (Pc850, "02", 0x9B, 'ø'),
        (Pc860, "03", 0x84, 'ã'),
        (Pc863, "04", 0x84, 'Â'),
        (Pc865, "05", 0xAF, '¤'),
        (Windows1252, "10", 0x80, '€'),
        (Pc866, "11", 0x86, 'Ж'),
        (Pc852, "12", 0x9D, 'Ł'),
        (Pc858, "13", 0xD5, '€'),
    ] {
        rig.display.clear().unwrap();
        rig.sends(&format!("1B 74 {number}"), |d| d.set_code_table(table));
        rig.write("Яé");
        rig.display.write_bytes(&[code]).unwrap();
        assert_eq!(rig.shown(), format!("Яé{shown}|"));
    }
}

#[test]
fn a_fixed_table_is_never_switched() {
    let mut rig = on_serial(WithTable(Gu140x16j, Pc866));
    rig.sends("86 '?'", |d| d.write_str("Жｱ"));
    assert_eq!(rig.shown(), "Ж?|");
}

#[test]
fn download_characters_of_both_sizes_replace_codes_while_enabled() {
    let mut rig = vfd();
    let shapes = [
        DownloadChar::Narrow([0x80, 0x40, 0, 0, 0xC0]),
        DownloadChar::Wide([0xC0, 0, 0, 0x80, 0, 0, 0x41]),
    ];
    let script = "1B 26 01 41 42  05 80 40 00 00 C0  07 C0 00 00 80 00 00 41";
    rig.sends(script, |d| d.define_download_chars(b'A', &shapes));
    rig.sends("1B 25 01", |d| d.set_download_chars_enabled(true));
    rig.sends("'AB'", |d| d.write_bytes(b"AB"));
    assert_eq!(rig.patch(0..14, 0..2), [".#...#.#..#...", "..#..#.#.....#"]);
    assert!(rig.dot(13, 7));
    assert_eq!(rig.write("AB"), "▯▯AB|");

    rig.sends("1B 3F 01 41", |d| d.delete_download_char(b'A'));
    rig.display.write_bytes(b"AB").unwrap();
    rig.sends("1B 25 00", |d| d.set_download_chars_enabled(false));
    rig.display.write_bytes(b"B").unwrap();
    assert_eq!(rig.shown(), "▯▯ABA▯B|");
}

#[test]
fn a_custom_character_is_a_download_character() {
    let mut rig = vfd();
    rig.sends("1B 26 01 CA CA 05 F8 A0 A0 A0 40", |d| {
        d.define_custom_char(2, FLAG)
    });
    rig.sends("1B 25 01 CA", |d| d.write_str("\x02"));
    // The built-in character with that code is still to be had, and an empty slot is blank.
    assert_eq!(rig.write("╩\x03."), "▯╩ .|");

    let tall = custom_char![
        "#....", ".....", ".....", ".....", ".....", ".....", ".....", "....#"
    ];
    rig.display.define_custom_char(3, tall).unwrap();
    rig.write("\n\x03");
    assert_eq!(rig.cell(0, 1), [0x10, 0, 0, 0, 0, 0, 0, 0x01]);
}

#[test]
fn the_module_holds_sixteen_download_characters() {
    let full = "number of download characters is 17, but must be 1 to 16";
    let mut rig = vfd();
    rig.display.define_custom_char(0, FLAG).unwrap();
    rig.display
        .define_download_chars(b'a', &[BLOCK; 15])
        .unwrap();
    rig.refuses(full, |d| d.define_download_chars(b'A', &[BLOCK]));
    rig.refuses(full, |d| d.define_download_chars(b'o', &[BLOCK; 2]));
    rig.refuses(full, |d| d.define_custom_char(1, FLAG));

    rig.display.define_custom_char(0, FLAG).unwrap();
    rig.display
        .define_download_chars(b'n', &[BLOCK; 2])
        .unwrap();
    rig.display.delete_download_char(b'a').unwrap();
    rig.display.define_download_chars(0xFF, &[BLOCK]).unwrap();
    assert_eq!(rig.noritake().download_chars.len(), 16);

    rig.display.init().unwrap();
    rig.display
        .define_download_chars(b'0', &[BLOCK; 16])
        .unwrap();
    assert!(rig.noritake().download_chars.into_keys().eq(0x30..0x40));
}
