//! Matrix Orbital text and cursor.

use serial_display::model::{MoiAv162, MoiAv202c};

use crate::support::{Shorthands, fed, out_of_range, unknown};

fn shown(script: &str) -> String {
    fed(MoiAv202c, script).shown()
}

#[test]
fn rows_are_padded_to_full_width() {
    assert_eq!(
        fed(MoiAv162, "'Hi'").text(),
        "Hi              \n                "
    );
}

#[test]
fn clear_homes_and_home_does_not_clear() {
    assert_eq!(shown("'abc' FE 58 'x'"), "x|");
    assert_eq!(shown("'abc' 0C 'x'"), "x|");
    assert_eq!(shown("'abc' FE 48 'x'"), "xbc|");
}

#[test]
fn goto_counts_from_one() {
    assert_eq!(shown("FE 47 03 02 'x'"), "|  x");
}

#[test]
fn a_column_past_the_end_lands_in_the_next_row() {
    assert_eq!(shown("FE 47 15 01 'x'"), "|x");
}

#[test]
fn a_bad_goto_consumes_its_arguments_and_does_nothing() {
    let module = fed(MoiAv202c, "'a' FE 47 00 41 FE 47 01 03 'b'");
    assert_eq!(module.shown(), "ab|");
    assert_eq!(
        module.incidents(),
        [out_of_range("FE 47 00 41"), out_of_range("FE 47 01 03")]
    );
}

#[test]
fn back_and_forward_erase_nothing() {
    assert_eq!(shown("'abcd' FE 4C FE 4C FE 4C FE 4D 'x'"), "abxd|");
}

#[test]
fn with_wrap_the_first_and_last_cell_are_neighbours() {
    let module = fed(MoiAv202c, "FE 4C");
    assert_eq!(module.matrix_orbital().cursor, (19, 1));
    assert_eq!(module.run("FE 4D").matrix_orbital().cursor, (0, 0));
    assert_eq!(module.run("FE 44 FE 4C").matrix_orbital().cursor, (0, 0));
}

#[test]
fn the_cursor_wraps_as_soon_as_a_row_is_full() {
    assert_eq!(
        fed(MoiAv202c, "FE 47 14 01 'x'").matrix_orbital().cursor,
        (0, 1)
    );
}

#[test]
fn the_last_cell_scrolls_at_once() {
    assert_eq!(shown("'top' FE 47 14 02 'x'"), "                   x|");
}

#[test]
fn without_auto_scroll_text_goes_on_at_the_top() {
    assert_eq!(
        shown("FE 52 'top' FE 47 14 02 'xy'"),
        "yop|                   x"
    );
}

#[test]
fn without_wrap_text_past_the_row_is_lost() {
    let script = "FE 44 '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGH'";
    assert_eq!(shown(script), "0123456789abcdefghij|");
    assert_eq!(
        fed(MoiAv162, script).shown(),
        "0123456789abcdef|wxyzABCDEFGH"
    );
}

#[test]
fn control_bytes_move_the_cursor() {
    assert_eq!(shown("'abc' 0D 'x' 0A 'yz' 08"), "xbc|y");
    assert_eq!(shown("'a' 0A 'b' 0A 'c'"), "b|c");
    assert_eq!(shown("FE 52 'a' 0A 'b' 0A 'c'"), "c|b");
}

#[test]
fn an_unknown_opcode_takes_no_arguments() {
    let module = fed(MoiAv202c, "FE 01 'a' FE FE 'b'");
    assert_eq!(module.shown(), "ab|");
    assert_eq!(module.incidents(), [unknown("FE 01"), unknown("FE FE")]);
}

#[test]
fn the_parser_rests_only_between_commands() {
    let module = fed(MoiAv202c, "");
    let at_rest = ["FE", "47", "01", "01"].map(|byte| module.run(byte).status().at_rest);
    assert_eq!(at_rest, [false, false, false, true]);
}

#[test]
fn received_bytes_can_be_taken() {
    let module = fed(MoiAv202c, "FE 01 'a'");
    assert_eq!(module.take_received(), [0xFE, 0x01, b'a']);
    assert_eq!(module.take_incidents().len(), 1);
    assert_eq!((module.received(), module.incidents()), (vec![], vec![]));
}
