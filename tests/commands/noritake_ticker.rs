//! Noritake: the ticker, against a plain strip of columns that moves past the glass.

use serial_display::emulator::Emulator;
use serial_display::model::Gu140x16j;
use serial_display::noritake::{Dots, FontWidth, Mixing, Rows, TextMode, Ticker, Window};

use crate::shorthands::noritake;
use crate::support::{Vfd, columns, vfd};

/// The shown columns, each with its top dot in the highest bit.
fn glass(module: &Emulator) -> Vec<u16> {
    let mut columns = vec![0; 140];
    for row in module.dots().lines() {
        for (column, dot) in columns.iter_mut().zip(row.bytes()) {
            *column = *column << 1 | u16::from(dot == b'#');
        }
    }
    columns
}

/// The seven columns that the module draws in `row` for each script.
fn cells(row: u8, scripts: &[&str]) -> Vec<u16> {
    let cell = |script| glass(&noritake(&format!("1F 24 00 00 0{row} 00 {script}")))[..7].to_vec();
    scripts.iter().flat_map(cell).collect()
}

/// Checks every step until `strip` has come in after the present picture, and left again.
fn runs_as(rig: &mut Vfd, mut ticker: Ticker<'_, Gu140x16j>, strip: &[u16]) {
    let strip = [&glass(rig), strip, &[0; 140]].concat();
    let last = strip.len() - 140;
    for step in 1..=last {
        let is_running = rig.display.step_ticker(&mut ticker).unwrap();
        assert_eq!(glass(rig), strip[step..][..140], "step {step}");
        assert_eq!(is_running, step < last, "step {step}");
        let cost = rig.take_received().len();
        assert!(step == 1 || cost <= 30, "step {step} took {cost} bytes");
    }
}

#[test]
fn text_longer_than_the_memory_comes_in_a_dot_at_a_time() {
    let mut strip = cells(
        1,
        &["'a'", "1B 74 11 86", "1B 74 01 B1", "1B 52 0D 5C", "5C"],
    )
    .repeat(28);
    // A dark column stands in wherever a character would straddle the end of the memory.
    strip.insert(371, 0);
    strip.insert(371 + 512, 0);
    let mut rig = vfd();
    rig.write("this leaves\non the left");
    let text = "aЖｱ₩\\".repeat(28);
    runs_as(
        &mut rig,
        Ticker::text(Gu140x16j, &text).on_row(Rows(1)),
        &strip,
    );
}

#[test]
fn an_image_longer_than_the_memory_comes_in_over_old_dots() {
    let strip: Vec<u16> = (1..=700u16).map(|x| x.wrapping_mul(40_503)).collect();
    let data: Vec<u8> = strip
        .iter()
        .flat_map(|column| column.to_be_bytes())
        .collect();
    let mut rig = vfd();
    rig.display
        .draw_image(Dots(0), Dots(0), &columns(16, &[0xFF; 1024]))
        .unwrap();
    runs_as(
        &mut rig,
        Ticker::image(Gu140x16j, columns(16, &data)),
        &strip,
    );
}

#[test]
fn a_low_image_runs_in_its_row() {
    let ticker = Ticker::image(Gu140x16j, columns(3, &[0xFF, 0xA0])).on_row(Rows(1));
    runs_as(&mut vfd(), ticker, &[0x00E0, 0x00A0]);
}

#[test]
fn the_users_modes_neither_affect_a_ticker_nor_are_lost() {
    let mut rig = vfd();
    rig.display.set_reverse(true).unwrap();
    rig.display.set_mixing(Mixing::And).unwrap();
    rig.display
        .set_font_width(FontWidth::ProportionalTight)
        .unwrap();
    rig.display.set_magnification(2, 2).unwrap();
    rig.display
        .set_text_mode(TextMode::HorizontalScroll)
        .unwrap();
    rig.display
        .define_window(Window::One, Dots(0), Rows(0), Dots(50), Rows(2))
        .unwrap();
    rig.display.select_window(Window::One).unwrap();
    runs_as(
        &mut rig,
        Ticker::text(Gu140x16j, "Hi"),
        &cells(0, &["'H'", "'i'"]),
    );

    rig.write("x");
    let status = rig.status().noritake.unwrap();
    assert_eq!(
        (status.current_window, status.reverse, status.magnification),
        (1, true, (2, 2))
    );
}

#[test]
fn a_visible_cursor_keeps_a_step_within_thirty_bytes() {
    let mut rig = vfd();
    rig.display.set_cursor_visible(true).unwrap();
    runs_as(
        &mut rig,
        Ticker::text(Gu140x16j, "aЖ"),
        &cells(0, &["'a'", "1B 74 11 86"]),
    );
}

#[test]
fn a_repeating_ticker_starts_again_behind_its_end() {
    let mut rig = vfd();
    let mut ticker = Ticker::text(Gu140x16j, "abc ").repeating();
    for _ in 0..7 * 41 {
        assert_eq!(rig.display.step_ticker(&mut ticker), Ok(true));
    }
    assert_eq!(rig.write_at(0, 1, "fixed"), "bc abc abc abc abc a|fixed");
}

#[test]
fn text_that_brings_the_picture_home_costs_a_ticker_no_character() {
    let mut strip = cells(0, &["'H'", "'W'", "'M'"]).repeat(30);
    // The dark column at the end of the memory.
    strip.insert(371, 0);
    let text = "HWM".repeat(30);
    for steps in 400..407 {
        let (mut rig, mut ticker) = (vfd(), Ticker::text(Gu140x16j, &text));
        for _ in 0..steps {
            rig.display.step_ticker(&mut ticker).unwrap();
        }
        rig.write_at(0, 1, "12:04");
        for _ in 0..40 {
            rig.display.step_ticker(&mut ticker).unwrap();
        }
        assert_eq!(glass(&rig), strip[steps + 40 - 140..][..140], "{steps}");
    }
}

#[test]
fn a_ticker_has_to_fit_the_glass() {
    let mut rig = vfd();
    let low = Ticker::text(Gu140x16j, "a").on_row(Rows(2));
    let tall = Ticker::image(Gu140x16j, columns(9, &[0; 2])).on_row(Rows(1));
    for (mut ticker, message) in [
        (low, "row is 2, but must be 0 to 1"),
        (tall, "height in dots is 9, but must be 1 to 8"),
    ] {
        rig.refuses(message, |d| d.step_ticker(&mut ticker).map(drop));
    }
}
