//! Noritake: after a scroll, everything lands where the user sees it.

use serial_display::noritake::{Dots, FontWidth, Rows, TextMode, TextStyle};

use crate::support::{Shorthands, Vfd, bytes, columns, vfd};

/// Around the ends of the shown area and of the memory, where the glass straddles from 373 on.
const VIEWPORTS: [u16; 16] = [
    0, 1, 7, 139, 140, 141, 279, 280, 371, 372, 373, 400, 442, 505, 506, 511,
];

fn at_each_viewport(test: impl Fn(&mut Vfd)) {
    for viewport in VIEWPORTS {
        println!("at {viewport}");
        let mut rig = vfd();
        rig.scroll_left(viewport);
        test(&mut rig);
    }
}

#[test]
fn text_wraps_at_the_edges_of_the_glass() {
    at_each_viewport(|rig| {
        let shown = rig.write("0123456789ABCDEFGHIJabcdefghijklmnopqrst#");
        assert_eq!(shown, "#123456789ABCDEFGHIJ|abcdefghijklmnopqrst");
    });
}

#[test]
fn moves_count_from_the_left_of_the_glass() {
    at_each_viewport(|rig| {
        rig.write_at(19, 0, "z\nb");
        rig.display.home().unwrap();
        rig.display.move_cursor_right().unwrap();
        rig.write("a");
        rig.display.home().unwrap();
        rig.display.move_cursor_left().unwrap();
        assert_eq!(rig.write("y"), " a                 z|b                  y");
    });
}

#[test]
fn moving_right_keeps_to_the_cells_across_the_end_of_memory() {
    at_each_viewport(|rig| {
        (0..19).for_each(|_| rig.display.move_cursor_right().unwrap());
        assert_eq!(rig.write("z"), "                   z|");
    });
}

#[test]
fn text_keeps_the_picture_that_was_on_the_glass() {
    at_each_viewport(|rig| {
        rig.display
            .draw_image(Dots(0), Dots(15), &columns(1, &[0x80, 0].repeat(70)))
            .unwrap();
        assert!(rig.write_at(9, 0, "text").starts_with("         text|"));
        assert_eq!(rig.patch(0..140, 15..16), ["#.".repeat(70)]);
    });
}

#[test]
fn scrolling_text_modes_scroll_what_is_seen() {
    at_each_viewport(|rig| {
        rig.write("one\ntwo");
        rig.display.set_text_mode(TextMode::VerticalScroll).unwrap();
        assert_eq!(rig.write("\nthree"), "two|three");
    });
    at_each_viewport(|rig| {
        rig.write("kept\n0123456789");
        rig.display
            .set_text_mode(TextMode::HorizontalScroll)
            .unwrap();
        assert_eq!(rig.write("ABCDEFGHIJxy"), "kept|23456789ABCDEFGHIJxy");
    });
}

#[test]
fn the_picture_goes_home_by_copies_that_do_not_overlap() {
    let mut rig = vfd();
    rig.display.set_text_mode(TextMode::VerticalScroll).unwrap();
    rig.scroll_left(139);
    rig.take_received();
    rig.write("x");
    let copies = "1F 28 77 10 01
        1F 28 64 20 18 01 00 00 02 00 00 00 00 00 8B 00 00 00 8C 00 10 00 01
        1F 28 64 20 00 00 00 00 02 00 00 00 00 00 18 01 00 00 8C 00 10 00 01";
    assert_eq!(rig.received()[..51], bytes(copies));
}

#[test]
fn narrow_and_magnified_text_looks_as_it_does_at_home() {
    for (width, x, y) in [
        (FontWidth::Fixed6, 1, 1),
        (FontWidth::ProportionalTight, 1, 1),
        (FontWidth::Fixed7, 3, 2),
    ] {
        let text = "Will it fit, in this line? It will wrap.";
        let home = crate::shorthands::noritake(&format!(
            "1F 28 67 03 0{} 1F 28 67 40 0{x} 0{y} '{text}'",
            width as u8
        ));
        at_each_viewport(|rig| {
            rig.display.set_font_width(width).unwrap();
            rig.display.set_magnification(x, y).unwrap();
            rig.write(text);
            assert!(rig.dots() == home.dots(), "{width:?}:\n{}", rig.dots());
        });
    }
}

#[test]
fn images_span_the_end_of_memory() {
    let stripes = [0x80, 0x80, 0x00, 0x80, 0x00].repeat(28);
    at_each_viewport(|rig| {
        rig.display
            .draw_image(Dots(0), Dots(7), &columns(1, &stripes))
            .unwrap();
        rig.display.set_cursor(0, 1).unwrap();
        rig.display
            .draw_image_at_cursor(&columns(8, &stripes))
            .unwrap();
        assert_eq!(rig.patch(0..140, 7..9), vec!["##.#.".repeat(28); 2]);
        assert!(rig.write("x").contains("|x"));
    });
}

#[test]
fn text_at_a_dot_spans_the_end_of_memory() {
    at_each_viewport(|rig| {
        rig.display
            .draw_text(Dots(7), Dots(8), "123456789", TextStyle::Normal)
            .unwrap();
        rig.display
            .append_text("ABCDEFGHIJ", TextStyle::Normal)
            .unwrap();
        assert_eq!(rig.shown(), "| 123456789ABCDEFGHIJ");
    });
}

#[test]
fn a_copy_spans_the_end_of_memory() {
    at_each_viewport(|rig| {
        rig.display
            .draw_image(Dots(0), Dots(0), &columns(1, &[0x80, 0x80, 0].repeat(40)))
            .unwrap();
        rig.display
            .copy_dots(
                (Dots(0), Dots(0)),
                (Dots(20), Dots(9)),
                (Dots(120), Dots(1)),
            )
            .unwrap();
        assert_eq!(rig.patch(20..140, 9..10), ["##.".repeat(40)]);
    });
}

#[test]
fn clearing_blanks_the_glass_and_brings_the_viewport_home() {
    at_each_viewport(|rig| {
        rig.display
            .draw_image(Dots(0), Dots(0), &columns(16, &[0xFF; 1024]))
            .unwrap();
        rig.display.clear().unwrap();
        assert_eq!(rig.noritake().viewport, (0, 0));
        assert_eq!(rig.write("x"), "x|");
    });
}

#[test]
fn a_page_written_right_of_the_glass_comes_in_with_the_next_scroll() {
    at_each_viewport(|rig| {
        rig.display.set_cursor_dots(Dots(140), Rows(0)).unwrap();
        assert_eq!(rig.write("0123456789ABCDEFGHIJ\nsecond row"), "|");
        rig.scroll_left(140);
        assert_eq!(rig.shown(), "0123456789ABCDEFGHIJ|second row");
    });
}

#[test]
fn a_visible_cursor_keeps_its_place_on_the_glass() {
    let mut rig = vfd();
    rig.display.set_cursor_visible(true).unwrap();
    rig.display.set_cursor(2, 1).unwrap();
    rig.scroll_left(50);
    assert_eq!(rig.noritake().cursor, (64, 1));
}
