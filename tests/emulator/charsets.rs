//! Which character each code shows.

use serial_display::charset::Japanese;
use serial_display::emulator::Emulator;
use serial_display::model::{MoiAv202c, WithRom};

use crate::support::{Shorthands, noritake, out_of_range, shared_file};

const HOLLOW_BOX: [u8; 8] = [31, 17, 17, 17, 17, 17, 31, 0];

/// Clears with `0C`, which both families know, and shows one code.
fn show(module: &Emulator, code: u8) -> char {
    module.feed(&[0x0C, code]);
    module.text().chars().next().unwrap()
}

fn matches_table(module: &Emulator, name: &str) {
    for line in shared_file(name).iter().flat_map(|table| table.lines()) {
        let [code, code_point, description] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{line}");
        };
        let expected = match code_point.strip_prefix("U+") {
            Some(hex) => char::from_u32(u32::from_str_radix(hex, 16).unwrap()).unwrap(),
            None if description == "blank" => ' ',
            None => Emulator::PLACEHOLDER,
        };
        assert_eq!(
            show(module, u8::from_str_radix(code, 16).unwrap()),
            expected,
            "{line}"
        );
        assert_ne!(module.cell(0, 0), HOLLOW_BOX, "no shape for {line}");
    }
}

#[test]
fn the_european_rom_matches_its_table() {
    matches_table(&Emulator::new(MoiAv202c), "charsets/european-0b.tsv");
}

#[test]
fn the_japanese_rom_matches_its_table() {
    matches_table(
        &Emulator::new(WithRom(MoiAv202c, Japanese)),
        "charsets/japanese-a00.tsv",
    );
}

#[test]
fn the_katakana_table_matches_its_table() {
    matches_table(&noritake("1B 74 01"), "charsets/noritake-katakana.tsv");
}

#[test]
fn the_katakana_bars_grow_from_their_sides() {
    let module = noritake("1B 74 01 81 87 8D 91");
    assert_eq!(module.cell(0, 0), [0, 0, 0, 0, 0, 31, 31, 0]);
    assert_eq!(module.cell(1, 0), [31, 31, 0, 0, 0, 0, 0, 0]);
    assert_eq!(module.cell(2, 0), [24, 24, 24, 24, 24, 24, 24, 0]);
    assert_eq!(module.cell(3, 0), [3, 3, 3, 3, 3, 3, 3, 0]);
}

#[test]
fn one_line_mixes_all_code_tables() {
    let module = noritake(
        "9D 1B 74 01 B1 1B 74 02 D5 1B 74 03 84 1B 74 04 84 1B 74 05 9B \
         1B 74 10 80 1B 74 11 86 1B 74 12 9D 1B 74 13 D5",
    );
    assert_eq!(module.shown(), "¥ｱıãÂø€ЖŁ€|");
    assert_eq!(
        module.run("1B 74 06").incidents(),
        [out_of_range("1B 74 06")]
    );
    assert_eq!(module.noritake().code_table, 0x13);
}

#[test]
fn holes_in_the_tables_are_blank() {
    assert_eq!(noritake("7F 1B 74 12 AA 1B 74 10 81").lit_dots(), []);
}

#[test]
fn every_noritake_code_has_a_shape() {
    for table in [0x00, 0x01, 0x02, 0x03, 0x04, 0x05, 0x10, 0x11, 0x12, 0x13] {
        let module = noritake(&format!("1B 74 {table:02X}"));
        for code in 0x20..=0xFF {
            let character = show(&module, code);
            assert_ne!(module.cell(0, 0), HOLLOW_BOX, "no shape for {character}");
        }
    }
}

#[test]
fn an_international_set_replaces_twelve_codes() {
    let codes = "23 24 40 5B 5C 5D 5E 60 7B 7C 7D 7E";
    assert_eq!(noritake("1B 52 02").run(codes).shown(), "#$§ÄÖÜ^`äöüß|");
    assert_eq!(noritake("1B 52 07").run(codes).shown(), "₧$@¡Ñ¿^`¨ñ}~|");
    assert_eq!(noritake("5C 1B 52 0D 5C 'a'").shown(), "\\₩a|");
    assert_eq!(noritake("1B 52 0E").incidents(), [out_of_range("1B 52 0E")]);
}
