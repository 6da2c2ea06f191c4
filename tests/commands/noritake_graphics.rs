//! Noritake: images, text at any dot, and memory copy.

use serial_display::custom_char;
use serial_display::noritake::TextStyle::{Normal, Reversed};
use serial_display::noritake::{Dots, FontWidth, Image, Mixing, Rows};

use crate::support::{Shorthands, columns, vfd};

#[test]
fn an_image_at_the_cursor_leaves_the_cursor() {
    let mut rig = vfd();
    rig.display.set_cursor_dots(Dots(2), Rows(0)).unwrap();
    let image = columns(16, &[0x01, 0x80, 0x02, 0x40]);
    rig.sends("1F 28 66 11 02 00 02 00 01  01 80 02 40", |d| {
        d.draw_image_at_cursor(&image)
    });
    assert_eq!(rig.patch(0..5, 6..10), ["...#.", "..#..", "..#..", "...#."]);
    assert_eq!(rig.noritake().cursor, (2, 0));
}

#[test]
fn an_image_at_the_cursor_is_clipped_by_the_glass() {
    let mut rig = vfd();
    rig.display.set_cursor_dots(Dots(138), Rows(1)).unwrap();
    rig.display
        .draw_image_at_cursor(&columns(16, &[0x80, 0xFF, 0x01, 0xFF, 0xFF, 0xFF]))
        .unwrap();
    assert_eq!(rig.lit_dots(), [(138, 8), (139, 15)]);
    rig.scroll_left(140);
    assert_eq!(rig.lit_dots(), []);
}

#[test]
fn an_image_of_odd_height_rounds_its_columns_up_in_either_order() {
    let by_columns = [0xFF, 0x80, 0x80, 0x00, 0x20, 0x80];
    let by_rows = [0xC0, 0x80, 0xA0, 0x80, 0x80, 0x80, 0x80, 0x80, 0xA0];
    for image in [
        Image::from_columns(Dots(3), Dots(9), &by_columns),
        Image::from_rows(Dots(3), Dots(9), &by_rows),
    ] {
        let mut rig = vfd();
        rig.display
            .draw_image(Dots(9), Dots(13), &columns(1, &[0x80; 5]))
            .unwrap();
        let script = "1F 28 64 21 0A 00 04 00 03 00 09 00 01  FF 80 80 00 20 80";
        rig.sends(script, |d| d.draw_image(Dots(10), Dots(4), &image?));
        let picture = [
            ".....", ".##..", ".#...", ".#.#.", ".#...", ".#...", ".#...", ".#...", ".#...",
            ".#.#.", "#####",
        ];
        assert_eq!(rig.patch(9..14, 3..14), picture);
    }
}

#[test]
fn rows_wider_than_a_byte_ignore_their_padding() {
    let mut rig = vfd();
    let image = Image::from_rows(Dots(10), Dots(2), &[0x81, 0x7F, 0x40, 0xBF]).unwrap();
    rig.display.draw_image(Dots(0), Dots(14), &image).unwrap();
    assert_eq!(rig.patch(0..12, 14..16), ["#......#.#..", ".#......#..."]);
}

#[test]
fn an_image_reaches_the_hidden_memory_and_is_clipped_at_the_bottom() {
    let mut rig = vfd();
    rig.display
        .draw_image(Dots(139), Dots(15), &columns(8, &[0xFF; 2]))
        .unwrap();
    rig.scroll_left(139);
    assert_eq!(rig.lit_dots(), [(0, 15), (1, 15)]);
}

#[test]
fn an_image_shows_while_the_cursor_is_in_the_hidden_memory() {
    let mut rig = vfd();
    rig.display.set_cursor_dots(Dots(200), Rows(0)).unwrap();
    rig.display
        .draw_image(Dots(3), Dots(4), &columns(1, &[0x80]))
        .unwrap();
    assert_eq!(rig.lit_dots(), [(3, 4)]);
}

#[test]
fn text_goes_at_any_dot_and_leaves_the_cursor() {
    let mut rig = vfd();
    rig.display
        .define_custom_char(0, custom_char!["#.#.#"])
        .unwrap();
    rig.sends("1F 28 64 30 0E 00 08 00 00 03 'a b'", |d| {
        d.draw_text(Dots(14), Dots(8), "a\nb", Normal)
    });
    assert_eq!(rig.write("x"), "x|  a b");

    rig.display.set_magnification(2, 2).unwrap();
    rig.display.set_font_width(FontWidth::Fixed6).unwrap();
    rig.display
        .draw_text(Dots(50), Dots(3), "\0\0", Normal)
        .unwrap();
    assert_eq!(rig.patch(49..62, 3..5), [".#.#.#.#.#.#.", "............."]);
}

#[test]
fn reversed_text_switches_back_after_itself() {
    let mut rig = vfd();
    rig.sends("1F 28 64 30 00 00 00 00 00 03 11 20 10", |d| {
        d.draw_text(Dots(0), Dots(0), " ", Reversed)
    });
    rig.display.append_text(" ", Normal).unwrap();
    rig.display.append_text(" ", Reversed).unwrap();
    rig.write_at(3, 0, " ");
    assert_eq!(rig.patch(0..28, 0..1), ["#######.......#######......."]);

    rig.display.set_reverse(true).unwrap();
    rig.display
        .draw_text(Dots(0), Dots(8), " ", Reversed)
        .unwrap();
    rig.display.append_text(" ", Normal).unwrap();
    assert_eq!(rig.patch(0..15, 8..9), ["##############."]);
}

#[test]
fn appended_text_goes_on_where_the_last_ended() {
    let mut rig = vfd();
    rig.display.draw_text(Dots(7), Dots(0), "", Normal).unwrap();
    rig.display.append_text("ab", Normal).unwrap();
    rig.sends("1F 28 64 30 FF FF 00 00 00 02 'cd'", |d| {
        d.append_text("cd", Normal)
    });
    assert_eq!(rig.shown(), " abcd|");
}

#[test]
fn text_at_a_dot_mixes_tables_and_holds_no_commands() {
    let mut rig = vfd();
    rig.display
        .draw_text(Dots(0), Dots(0), "Ж é € ｱ ₩\\\x11\x1F", Normal)
        .unwrap();
    assert_eq!(rig.shown(), "Ж é € ｱ ₩\\??|");
}

#[test]
fn text_at_a_dot_keeps_its_height_when_the_table_changes() {
    let mut rig = vfd();
    rig.display
        .draw_text(Dots(0), Dots(8), "aЖｱ", Normal)
        .unwrap();
    assert_eq!(rig.shown(), "|aЖｱ");
}

#[test]
fn text_longer_than_one_command_is_not_cut_short() {
    // At 2 dots each, the 255th and the 256th are the last in the memory.
    for (style, picture) in [(Normal, "#.#."), (Reversed, ".#.#")] {
        let mut rig = vfd();
        rig.display
            .set_font_width(FontWidth::ProportionalTight)
            .unwrap();
        rig.display
            .draw_text(Dots(0), Dots(0), &"|".repeat(300), style)
            .unwrap();
        rig.scroll_left(508);
        assert_eq!(rig.patch(0..4, 1..2), [picture]);
    }
}

#[test]
fn a_copy_names_the_target_first() {
    let mut rig = vfd();
    rig.display
        .draw_image(Dots(1), Dots(2), &columns(2, &[0xC0, 0x40, 0x80]))
        .unwrap();
    let script = "1F 28 64 20 05 00 03 00 02 00 00 00 00 00 01 00 02 00 03 00 02 00 01";
    rig.sends(script, |d| {
        d.copy_dots((Dots(1), Dots(2)), (Dots(5), Dots(3)), (Dots(3), Dots(2)))
    });
    assert_eq!(
        rig.patch(0..9, 2..5),
        [".#.#.....", ".##..#.#.", ".....##.."]
    );
}

#[test]
fn a_copy_to_the_hidden_memory_and_back_ignores_reverse_and_mixing() {
    let mut rig = vfd();
    rig.write("copy");
    rig.display.set_reverse(true).unwrap();
    rig.display.set_mixing(Mixing::And).unwrap();
    let (hidden, size) = ((Dots(300), Dots(0)), (Dots(28), Dots(16)));
    rig.display
        .copy_dots((Dots(0), Dots(0)), hidden, size)
        .unwrap();
    rig.display
        .copy_dots(hidden, (Dots(35), Dots(0)), size)
        .unwrap();
    assert_eq!(rig.shown(), "copy copy|");
}
