//! Noritake windows and screen modes.

use serial_display::noritake::TextMode;

use crate::support::{Shorthands, noritake};

/// Window 1: the third to fifth cell of both rows.
const WINDOW: &str = "1F 28 77 02 01 01 0E 00 00 00 15 00 02 00";
const NEXT_SCREEN: &str = "1F 28 61 10 18 01 01 00 00";

#[test]
fn text_wraps_and_clears_within_a_window() {
    let module = noritake("'......'");
    assert_eq!(module.run(WINDOW).run("11 'abcd'").shown(), "..abc.|  d");
    assert_eq!(module.run("0C 'x'").shown(), "..x  .|");
}

#[test]
fn each_window_has_its_own_cursor_and_mode() {
    let module = noritake(WINDOW);
    module.run("1F 28 77 01 01 1F 03 1F 43 01 'abcd' 10 'x'");
    assert_eq!(module.shown(), "x bcd|");
    let [Some(base), Some(user), None, None, None] = module.noritake().windows else {
        panic!()
    };
    assert_eq!(
        (base.cursor, base.text_mode, base.cursor_shown),
        ((7, 0), TextMode::Overwrite, false)
    );
    assert_eq!(
        (user.cursor, user.text_mode, user.cursor_shown),
        ((35, 0), TextMode::HorizontalScroll, true)
    );
    assert_eq!((user.x, user.row, user.width, user.rows), (14, 0, 21, 2));
}

#[test]
fn the_cursor_cannot_leave_its_window() {
    assert_eq!(
        noritake(WINDOW)
            .run("11 1F 24 23 00 00 00")
            .noritake()
            .cursor,
        (14, 0)
    );
    assert_eq!(
        noritake(WINDOW)
            .run("11 1F 24 22 00 01 00")
            .noritake()
            .cursor,
        (34, 1)
    );
}

#[test]
fn images_are_clipped_to_the_window() {
    let module = noritake("1F 28 77 02 04 01 01 00 01 00 01 00 01 00 14");
    module.run("1F 28 64 21 00 00 07 00 03 00 02 00 01 C0 C0 C0");
    assert_eq!(module.lit_dots(), [(1, 8)]);
}

#[test]
fn only_a_defined_window_can_be_selected() {
    let module = noritake(WINDOW);
    assert_eq!(module.run("11 12").noritake().current_window, 1);
    assert_eq!(module.run("1F 28 77 02 01 00").noritake().current_window, 0);
    assert_eq!(module.run("11").noritake().current_window, 0);
}

#[test]
fn display_screen_mode_keeps_to_the_area_of_the_cursor() {
    let module = noritake("'shown' 1F 24 8C 00 00 00 'old text' 0C 'hidden'");
    assert_eq!(module.shown(), "shown|");
    assert_eq!(
        module.run("1F 24 00 00 00 00 0C").run(NEXT_SCREEN).shown(),
        "hidden|"
    );
}

#[test]
fn a_full_row_leaves_the_cursor_in_the_shown_area() {
    assert_eq!(noritake("1F 24 85 00 00 00 'x' 0C").shown(), "|");
}

#[test]
fn dot_images_stop_at_the_hidden_area_unless_in_all_screen_mode() {
    let image = "1F 28 64 21 8B 00 00 00 02 00 01 00 01 80 80";
    assert_eq!(noritake(image).run(NEXT_SCREEN).lit_dots(), []);
    assert_eq!(
        noritake("1F 28 77 10 01")
            .run(image)
            .run(NEXT_SCREEN)
            .lit_dots(),
        [(0, 0)]
    );
}

#[test]
fn all_screen_mode_writes_on_into_the_hidden_area() {
    let module = noritake("1F 28 77 10 01 1F 24 85 00 00 00 'abc'");
    assert_eq!(module.run(NEXT_SCREEN).shown(), "bc|");
    assert_eq!(module.run("0C").shown(), "|");
}
