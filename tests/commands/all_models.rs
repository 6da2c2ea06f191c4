//! What has one name and one meaning on every model.

use std::fmt;

use serial_display::model::{Gu140x16j, Model, MoiAv162, MoiAv202c, MouAl202};
use serial_display::transport::Transport;
use serial_display::{Brightness, Display, Error};

use crate::support::{FLAG, FLAG_ROWS, Rig, Shorthands, on_i2c, on_serial};

/// Makes a test of each function, which runs it on all four models.
macro_rules! on_all_models {
    ($($(#[$mark:meta])* fn $name:ident($rig:ident) $body:block)*) => {$(
        #[test]
        $(#[$mark])*
        fn $name() {
            fn run<I: Transport, M: Model>(mut $rig: Rig<I, M>) {
                println!("on {}", std::any::type_name::<M>());
                $body
            }
            run(on_i2c(MoiAv202c));
            run(on_i2c(MoiAv162));
            run(on_serial(MouAl202));
            run(on_serial(Gu140x16j));
        }
    )*};
}

impl<I: Transport, M: Model> Rig<I, M> {
    fn last_column(&self) -> u8 {
        Display::<I, M>::COLUMNS - 1
    }

    fn full_row(&self, of: &str) -> String {
        of.repeat(self.text().find('\n').unwrap())
    }
}

struct Broken;

impl fmt::Display for Broken {
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
        Err(fmt::Error)
    }
}

on_all_models! {
    fn line_breaks_start_the_next_row(rig) {
        for (text, shown) in [
            ("one\ntwo", "one|two"),
            ("one\r\ntwo", "one|two"),
            ("one\rX", "Xne|"),
            ("\ntwo", "|two"),
            ("one\ntwo\nX", "Xne|two"),
            ("one\n\nX", "Xne|"),
        ] {
            rig.display.clear().unwrap();
            assert_eq!(rig.write(text), shown, "{text:?}");
            rig.display.clear().unwrap();
            rig.display.write_bytes(text.as_bytes()).unwrap();
            assert_eq!(rig.shown(), shown, "{text:?} as bytes");
        }
    }

    fn a_line_break_after_a_full_row_leaves_no_empty_row(rig) {
        let row = rig.full_row("a");
        for line_break in [&[""][..], &["\n"], &["\r\n"], &["\r", "\n"]] {
            rig.display.clear().unwrap();
            for piece in [&[row.as_str()], line_break].concat() {
                rig.write(piece);
            }
            assert_eq!(rig.write("b"), format!("{row}|b"), "{line_break:?}");
        }
    }

    fn a_carriage_return_after_a_full_row_stays_in_that_row(rig) {
        let row = rig.full_row("a");
        assert_eq!(rig.write(&format!("{row}\rX")), format!("X{}|", &row[1..]));
    }

    fn text_past_the_last_cell_goes_on_in_the_first(rig) {
        let row = rig.full_row("a");
        assert_eq!(rig.write(&format!("{row}{row}X")), format!("X{}|{row}", &row[1..]));
    }

    fn the_cursor_moves_without_erasing(rig) {
        assert_eq!(rig.write_at(3, 1, "abc"), "|   abc");
        rig.display.move_cursor_left().unwrap();
        rig.display.move_cursor_left().unwrap();
        assert_eq!(rig.write("X"), "|   aXc");
        rig.display.move_cursor_right().unwrap();
        assert_eq!(rig.write("Y"), "|   aXcY");
        rig.display.home().unwrap();
        assert_eq!(rig.write("Z"), "Z|   aXcY");
        rig.display.clear().unwrap();
        assert_eq!(rig.write("!"), "!|");
    }

    fn the_first_and_the_last_cell_are_neighbours(rig) {
        let gap = &rig.full_row(" ")[1..];
        rig.display.move_cursor_left().unwrap();
        assert_eq!(rig.write("z"), format!("|{gap}z"));
        rig.display.set_cursor(rig.last_column(), 1).unwrap();
        rig.display.move_cursor_right().unwrap();
        assert_eq!(rig.write("a"), format!("a|{gap}z"));
        rig.display.set_cursor(0, 1).unwrap();
        rig.display.move_cursor_left().unwrap();
        assert_eq!(rig.write("m"), format!("a{}m|{gap}z", &gap[1..]));
    }

        fn a_move_right_from_the_end_of_a_row_is_in_the_next_row(rig) {
        rig.display.set_cursor(rig.last_column(), 0).unwrap();
        rig.display.move_cursor_right().unwrap();
        assert_eq!(rig.write("\rx"), "|x");
    }

    fn custom_characters_show_for_the_codes_0_to_7(rig) {
        rig.display.define_custom_char(0, FLAG).unwrap();
        rig.display.define_custom_char(7, FLAG).unwrap();
        rig.display.write_bytes(b"\x00a").unwrap();
        assert_eq!(rig.write("\x07"), "▯a▯|");
        assert_eq!([rig.cell(0, 0), rig.cell(2, 0)], [FLAG_ROWS; 2]);
    }

    fn turning_off_keeps_the_picture(rig) {
        rig.write("kept");
        rig.display.turn_off().unwrap();
        assert!(!rig.status().on);
        rig.display.turn_on().unwrap();
        assert!(rig.status().on);
        assert_eq!(rig.shown(), "kept|");
    }

    fn formatted_text_works_through_every_macro(rig) {
        write!(rig.display, "{:>4}", 21).unwrap();
        writeln!(rig.display, " °C").unwrap();
        let writer: &mut dyn fmt::Write = &mut rig.display;
        writer.write_str("a").unwrap();
        write!(writer, "{:02X}", 11).unwrap();
        ufmt::uwrite!(rig.display, " {} {}", -7i16, true).unwrap();
        assert_eq!(rig.shown(), "  21 °C|a0B -7 true");
    }

    fn a_value_that_fails_to_format_ends_the_text(rig) {
        let error = write!(rig.display, "before{Broken}after").unwrap_err();
        assert!(matches!(error, Error::Format));
        assert_eq!(error.to_string(), "a value failed to format itself");
        assert_eq!(rig.shown(), "before|");
    }
}

#[test]
fn brightness_rounds_up_to_a_level_of_the_model() {
    fn levels<I: Transport, M: Model>(mut rig: Rig<I, M>) -> [u8; 7] {
        [0, 25, 26, 50, 75, 76, 100].map(|percent| {
            rig.display
                .set_brightness(Brightness::percent(percent))
                .unwrap();
            rig.status().brightness
        })
    }
    assert_eq!(levels(on_i2c(MoiAv202c)), [0, 0, 1, 1, 2, 3, 3]);
    assert_eq!(levels(on_i2c(MoiAv162)), [3, 3, 2, 2, 1, 0, 0]);
    assert_eq!(levels(on_serial(MouAl202)), [0, 64, 67, 128, 192, 194, 255]);
    assert_eq!(levels(on_serial(Gu140x16j)), [1, 2, 3, 4, 6, 7, 8]);
}
