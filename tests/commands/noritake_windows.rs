//! Noritake: user windows.

use serial_display::noritake::{Dots, Rows, TextMode, TextStyle, Window};

use crate::support::{Shorthands, Vfd, columns, vfd};

/// Defines and selects a window of whole cells.
fn enter(rig: &mut Vfd, window: Window, (column, row): (u16, u8), (cells, rows): (u16, u8)) {
    rig.display
        .define_window(
            window,
            Dots(column * 7),
            Rows(row),
            Dots(cells * 7),
            Rows(rows),
        )
        .unwrap();
    rig.display.select_window(window).unwrap();
}

#[test]
fn each_window_is_defined_selected_and_cancelled() {
    for (number, window) in (1..).zip([Window::One, Window::Two, Window::Three, Window::Four]) {
        let mut rig = vfd();
        rig.sends(
            &format!("1F 28 77 02 0{number} 01 0E 00 01 00 2C 01 01 00"),
            |d| d.define_window(window, Dots(14), Rows(1), Dots(300), Rows(1)),
        );
        // A new window's modes are not documented, so they are set.
        rig.sends(&format!("1{number} 1F 43 00"), |d| d.select_window(window));
        rig.sends("1F 01 'in'", |d| d.write_str("in"));
        assert_eq!(rig.noritake().current_window, number);
        rig.sends("10", |d| d.select_base_window());
        rig.sends(&format!("1F 28 77 02 0{number} 00"), |d| {
            d.cancel_window(window)
        });
        assert_eq!(rig.noritake().windows[number], None);
        assert_eq!(rig.write("out"), "out|  in");
        let message = format!("window is {number}, but has not been defined");
        rig.refuses(&message, |d| d.select_window(window));
    }
}

#[test]
fn windows_keep_their_own_cursor_and_text_mode() {
    let mut rig = vfd();
    rig.write("a");
    enter(&mut rig, Window::One, (4, 0), (3, 2));
    rig.display.set_text_mode(TextMode::VerticalScroll).unwrap();
    rig.write("1\n2");
    enter(&mut rig, Window::Two, (10, 1), (4, 1));
    rig.display
        .set_text_mode(TextMode::HorizontalScroll)
        .unwrap();
    rig.write("ticker");
    rig.display.select_window(Window::One).unwrap();
    rig.write("2\n3");
    rig.display.select_base_window().unwrap();
    assert_eq!(rig.write("b"), "ab  22|    3     cker");
}

#[test]
fn moves_and_clearing_stay_in_the_window() {
    let mut rig = vfd();
    rig.write("..........\n..........");
    enter(&mut rig, Window::Three, (2, 0), (4, 2));
    rig.display.clear().unwrap();
    assert_eq!(rig.write_at(1, 1, "x"), "..    ....|.. x  ....");
    rig.display.home().unwrap();
    rig.display.move_cursor_left().unwrap();
    assert_eq!(rig.write("yz"), "..z   ....|.. x y....");
}

#[test]
fn cancelling_the_selected_window_selects_the_base_window() {
    let mut rig = vfd();
    rig.write("a");
    enter(&mut rig, Window::One, (5, 1), (3, 1));
    rig.write("in");
    rig.display.cancel_window(Window::One).unwrap();
    assert_eq!(rig.write("b"), "ab|     in");
}

#[test]
fn a_selected_window_can_be_defined_anew() {
    let mut rig = vfd();
    enter(&mut rig, Window::One, (5, 1), (3, 1));
    rig.write("a");
    rig.display
        .define_window(Window::One, Dots(14), Rows(0), Dots(14), Rows(1))
        .unwrap();
    assert_eq!(rig.write("bcd"), "  dc|     a");
}

#[test]
fn images_and_text_at_a_dot_count_from_the_window_and_are_clipped_by_it() {
    let mut rig = vfd();
    enter(&mut rig, Window::One, (2, 1), (2, 1));
    rig.display
        .draw_image(Dots(12), Dots(7), &columns(8, &[0xFF; 4]))
        .unwrap();
    assert_eq!(rig.lit_dots(), [(26, 15), (27, 15)]);
    rig.display
        .draw_text(Dots(0), Dots(0), "abcd", TextStyle::Normal)
        .unwrap();
    assert_eq!(rig.shown(), "|  ab");
}

#[test]
fn an_image_at_the_cursor_goes_to_the_window_after_a_copy() {
    let mut rig = vfd();
    enter(&mut rig, Window::One, (2, 1), (2, 1));
    rig.display
        .copy_dots((Dots(0), Dots(0)), (Dots(1), Dots(0)), (Dots(1), Dots(1)))
        .unwrap();
    rig.display
        .draw_image_at_cursor(&columns(8, &[0x80]))
        .unwrap();
    assert_eq!(rig.lit_dots(), [(14, 8)]);
}

#[test]
fn a_window_counts_from_the_glass_and_scrolls_with_the_picture() {
    let mut rig = vfd();
    rig.scroll_left(100);
    enter(&mut rig, Window::One, (3, 0), (5, 1));
    assert_eq!(rig.write("a"), "   a|");
    rig.scroll_left(14);
    assert_eq!(rig.write("b"), " ab|");
}

#[test]
fn a_window_stays_with_its_picture_when_the_driver_copies_that_home() {
    let mut rig = vfd();
    rig.scroll_left(400);
    enter(&mut rig, Window::One, (3, 0), (5, 1));
    rig.write("a");
    rig.display.select_base_window().unwrap();
    assert_eq!(rig.write_at(0, 1, "base"), "   a|base");
    rig.display.select_window(Window::One).unwrap();
    assert_eq!(rig.write("b"), "   ab|base");
}

#[test]
fn a_window_on_the_glass_can_be_defined_after_any_scroll() {
    for viewport in [7, 372, 373, 420, 511] {
        let mut rig = vfd();
        rig.scroll_left(viewport);
        rig.display
            .draw_image(Dots(0), Dots(0), &columns(8, &[0x80; 140]))
            .unwrap();
        enter(&mut rig, Window::Two, (0, 1), (20, 1));
        rig.write("twenty cells of text");
        assert!(rig.shown().ends_with("|twenty cells of text"), "{viewport}");
        assert_eq!(rig.patch(0..140, 0..1), ["#".repeat(140)], "{viewport}");
    }
}
