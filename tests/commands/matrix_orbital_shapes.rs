//! Matrix Orbital: custom characters, banks, bars and digits.

use serial_display::matrix_orbital::{BarDirection::*, BarWidth::*, FactorySet};
use serial_display::model::{MoiAv162, MoiAv202c, MouAl202};
use serial_display::{CustomChar, custom_char};

use crate::support::{FLAG, FLAG_ROWS, Shorthands, on_i2c, on_serial};

#[test]
fn a_custom_character_is_sent_top_row_first() {
    let mut rig = on_i2c(MoiAv202c);
    rig.sends("FE 4E 03 1E 11 1E 10 10 00 00 00", |d| {
        d.define_custom_char(3, FLAG)
    });
    rig.sends("03", |d| d.write_str("\x03"));
    assert_eq!(rig.cell(0, 0), FLAG_ROWS);
}

#[test]
fn a_picture_and_its_rows_are_the_same_character() {
    let stairs = custom_char![
        "#....", ".#...", "..#..", "...#.", "....#", ".....", "#####", "#.#.#"
    ];
    let rows = [0x10, 0x08, 0x04, 0x02, 0x01, 0x00, 0x1F, 0x15];
    assert_eq!(stairs.rows(), rows);
    assert_eq!(CustomChar::from_rows(rows), Ok(stairs));
}

#[test]
fn a_bad_picture_says_what_is_wrong() {
    let pictures: [(&[&str], &str); 4] = [
        (
            &["....."; 9],
            "number of rows in the picture is 9, but must be 0 to 8",
        ),
        (
            &["...."],
            "length of a row of the picture is 4, but must be 5",
        ),
        (
            &[".....", "......"],
            "length of a row of the picture is 6, but must be 5",
        ),
        (
            &["#x# #"],
            "number of symbols in the picture other than '#' and '.' is 2, but must be 0",
        ),
    ];
    for (picture, message) in pictures {
        assert_eq!(
            CustomChar::from_picture(picture).unwrap_err().to_string(),
            message
        );
    }
    let error = CustomChar::from_rows([0, 0, 0, 0, 0, 0, 0, 0x20]).unwrap_err();
    assert_eq!(
        error.to_string(),
        "bit pattern of a row is 0x20, but must be 0x00 to 0x1F"
    );
}

#[test]
fn a_start_up_character_shows_only_after_a_power_cycle() {
    let mut rig = on_i2c(MoiAv202c);
    let script = "FE 93 01 FE [C2 02 1E 11 1E 10 10 00 00 00] FE 93 00";
    rig.saves(script, |d| d.save_startup_char(2, FLAG));
    assert_eq!(rig.matrix_orbital().custom_chars[2], [0; 8]);
    rig.power_cycle();
    assert_eq!(rig.matrix_orbital().custom_chars[2], FLAG_ROWS);
}

#[test]
fn a_saved_bank_loads_into_the_slots() {
    let mut rig = on_i2c(MoiAv202c);
    let script = "FE 93 01 FE [C1 03 05 1E 11 1E 10 10 00 00 00] FE 93 00";
    rig.saves(script, |d| d.save_bank_char(3, 5, FLAG));
    rig.sends("FE C0 03", |d| d.load_bank(3));
    assert_eq!(rig.matrix_orbital().custom_chars[5], FLAG_ROWS);
    on_serial(MouAl202).sends("FE C0 04", |d| d.load_bank(4));
}

#[test]
fn each_factory_set_has_its_opcode() {
    let mut rig = on_i2c(MoiAv202c);
    for (set, script, first_slot) in [
        (FactorySet::HorizontalBars, "FE 68", [0x10; 8]),
        (
            FactorySet::NarrowVerticalBars,
            "FE 73",
            [0, 0, 0, 0, 0, 0, 0, 0x0C],
        ),
        (
            FactorySet::WideVerticalBars,
            "FE 76",
            [0, 0, 0, 0, 0, 0, 0, 0x1F],
        ),
        (FactorySet::MediumDigits, "FE 6D", [0x01; 8]),
    ] {
        rig.sends(script, |d| d.load_factory_set(set));
        assert_eq!(rig.matrix_orbital().custom_chars[0], first_slot);
    }
}

#[test]
fn horizontal_bars_grow_either_way_and_load_their_set_once() {
    let mut rig = on_i2c(MoiAv162);
    rig.sends("FE 68 FE 7C 02 01 00 07", |d| {
        d.draw_horizontal_bar(1, 0, Right, 7)
    });
    rig.sends("FE 7C 03 02 01 08", |d| {
        d.draw_horizontal_bar(2, 1, Left, 8)
    });
    assert_eq!(
        rig.patch(0..16, 7..9),
        [".....#######....", ".......########."]
    );
}

#[test]
fn vertical_bars_load_the_set_of_their_width() {
    let mut rig = on_i2c(MoiAv162);
    rig.sends("FE 76 FE 3D 01 09", |d| d.draw_vertical_bar(0, Wide, 9));
    rig.sends("FE 3D 02 08", |d| d.draw_vertical_bar(1, Wide, 8));
    assert_eq!(
        rig.patch(0..10, 6..9),
        ["..........", "#####.....", "##########"]
    );
    rig.sends("FE 73 FE 3D 01 00", |d| d.draw_vertical_bar(0, Narrow, 0));
    assert_eq!(rig.patch(0..10, 7..9), ["..........", "......##.."]);
}

#[test]
fn a_medium_digit_takes_its_row_first() {
    let mut rig = on_i2c(MoiAv162);
    rig.sends("FE 6D FE 6F 01 05 07", |d| d.draw_medium_digit(4, 0, 7));
    rig.sends("FE 6F 01 07 00", |d| d.draw_medium_digit(6, 0, 0));
    assert_eq!(rig.shown(), "    ▯ ▯|    ▯ ▯");
}

#[test]
fn a_set_is_loaded_again_once_anything_has_replaced_it() {
    let mut rig = on_i2c(MoiAv162);
    let reloading = "FE 6D FE 6F 01 01 01";
    rig.display
        .load_factory_set(FactorySet::MediumDigits)
        .unwrap();
    rig.display.clear().unwrap();
    rig.sends("FE 6F 01 01 01", |d| d.draw_medium_digit(0, 0, 1));
    rig.display.define_custom_char(0, FLAG).unwrap();
    rig.sends(reloading, |d| d.draw_medium_digit(0, 0, 1));
    rig.display.draw_vertical_bar(0, Wide, 1).unwrap();
    rig.sends(reloading, |d| d.draw_medium_digit(0, 0, 1));
    rig.display.load_bank(0).unwrap();
    rig.sends(reloading, |d| d.draw_medium_digit(0, 0, 1));
    rig.display.init().unwrap();
    rig.sends(reloading, |d| d.draw_medium_digit(0, 0, 1));
}

#[test]
fn the_users_bank_stands_in_for_the_factory_set() {
    let mut rig = on_i2c(MoiAv162);
    rig.display.save_bank_char(1, 4, FLAG).unwrap();
    rig.allowed_writes = 1;
    rig.display.load_bank(1).unwrap();
    rig.sends("FE 7C 01 01 00 05", |d| {
        d.draw_horizontal_bar(0, 0, Right, 5)
    });
    rig.display.load_bank(2).unwrap();
    rig.sends("FE 3D 09 01", |d| d.draw_vertical_bar(8, Narrow, 1));
    rig.sends("FE C0 01 FE 7C 01 01 00 05", |d| {
        d.draw_horizontal_bar(0, 0, Right, 5)
    });
    assert_eq!(rig.cell(0, 0), FLAG_ROWS);

    rig.display
        .load_factory_set(FactorySet::HorizontalBars)
        .unwrap();
    rig.sends("FE C0 02 FE 3D 09 01", |d| d.draw_vertical_bar(8, Wide, 1));
    rig.sends("FE 68 FE 7C 01 01 00 05", |d| {
        d.draw_horizontal_bar(0, 0, Right, 5)
    });
}

#[test]
fn a_character_saved_to_the_bank_in_use_does_not_bring_the_factory_set() {
    let mut rig = on_i2c(MoiAv162);
    rig.display.load_bank(3).unwrap();
    rig.display.save_bank_char(3, 0, FLAG).unwrap();
    rig.allowed_writes = 1;
    rig.display
        .define_custom_char(0, CustomChar::default())
        .unwrap();
    rig.sends("FE C0 03 FE 6F 01 01 01", |d| d.draw_medium_digit(0, 0, 1));
    assert_eq!(rig.cell(0, 0), FLAG_ROWS);
}

#[test]
fn init_brings_the_factory_sets_back() {
    let mut rig = on_i2c(MoiAv162);
    rig.display.load_bank(2).unwrap();
    rig.display.init().unwrap();
    rig.sends("FE 76 FE 3D 01 04", |d| d.draw_vertical_bar(0, Wide, 4));
}

#[test]
fn text_goes_on_where_it_was_after_a_bar() {
    let mut rig = on_i2c(MoiAv162);
    rig.write("Le");
    rig.display.draw_horizontal_bar(0, 1, Right, 10).unwrap();
    assert_eq!(rig.write("vel"), "Level|██");
}
