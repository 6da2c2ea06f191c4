//! Models and a transport that a user writes.

use std::{convert::Infallible, time::Duration};

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use serial_display::charset::{AllTables, Japanese};
use serial_display::matrix_orbital::BarWidth;
use serial_display::model::{self, Cells, DotMatrix, MatrixOrbitalModel, Model, NoritakeModel};
use serial_display::noritake::{Dots, ScrollDirection, TextMode, Ticker};
use serial_display::transport::{BusyLevel, SerialTransport, Timing, Transport};
use serial_display::{Argument, Canvas, Display, LinkError};

use crate::serial::unwatched_links;
use crate::support::{Rig, Shorthands, columns, micros, millis, on_i2c, on_serial};

#[derive(Clone, Copy)]
struct Lk204;

impl Model for Lk204 {
    type Protocol = model::MatrixOrbital;
    type Cells = Cells<20, 4>;
}

impl MatrixOrbitalModel for Lk204 {
    type Rom = Japanese;
    const PANEL: model::Panel = model::Panel::Lcd;
    const GPOS: u8 = 6;
}

impl model::HasContrast for Lk204 {}

/// An older module, without the dot-unit commands.
#[derive(Clone, Copy)]
struct Gu140x32;

impl Model for Gu140x32 {
    type Protocol = model::Noritake;
    type Cells = Cells<20, 4>;
}

impl NoritakeModel for Gu140x32 {
    type Matrix = DotMatrix<140, 4>;
    type Tables = AllTables;
    const MEMORY_WIDTH: u16 = 256;
    const RECEIVE_BUFFER: u16 = 12;
}

#[test]
fn a_20x4_matrix_orbital_has_its_own_size_and_limits() {
    let mut rig = on_i2c(Lk204);
    assert_eq!(rig.write("1\n2\n3\nｱ"), "1|2|3|ｱ");
    rig.sends("FE 47 14 04", |d| d.set_cursor(19, 3));
    rig.sends("FE 50 40", |d| d.set_contrast(64));
    rig.sends("FE 76 FE 3D 02 18", |d| {
        d.draw_vertical_bar(1, BarWidth::Wide, 24)
    });
    assert_eq!(rig.shown(), "1|2█|3█|ｱ█");
    let script = format!("FE 93 01 FE [40 '{:60}{:20}'] FE 93 00", "", "last");
    rig.saves(&script, |d| d.save_startup_screen("\n\n\nlast"));
    rig.limits(Argument::Row, 0..=3, |d, n| d.set_cursor(0, n));
    rig.limits(Argument::Row, 0..=2, |d, n| d.draw_medium_digit(0, n, 8));
    rig.limits(Argument::Gpo, 1..=6, |d, n| d.set_gpo(n, true));
}

#[test]
fn a_140x32_noritake_has_four_rows_and_four_bytes_a_column() {
    let mut rig = on_serial(Gu140x32);
    rig.display.set_text_mode(TextMode::VerticalScroll).unwrap();
    assert_eq!(rig.write("1\n2\n3\n4\n 5"), "2|3|4| 5");
    rig.sends("1F 28 61 10 04 00 07 00 00", |d| {
        d.scroll(ScrollDirection::Left, Dots(1), 7, millis(0))
    });
    assert_eq!(rig.shown(), "|||5");
    rig.display.clear().unwrap();
    rig.sends("1F 28 66 11 01 00 04 00 01  80 00 00 01", |d| {
        d.draw_image_at_cursor(&columns(32, &[0x80, 0, 0, 0x01]))
    });
    assert_eq!(rig.lit_dots(), [(0, 0), (0, 31)]);
    rig.limits(Argument::Step, 0..=255, |d, n| {
        d.scroll(ScrollDirection::Right, Dots(n), 1, millis(0))
    });
}

#[test]
fn a_noritake_that_cannot_copy_still_shows_text_after_any_scroll() {
    for (viewport, shown) in [
        (7, "ld|||new"),
        (116, "|||new"),
        (117, "|||new"),
        (255, "|||new"),
    ] {
        let mut rig = on_serial(Gu140x32);
        rig.write("old");
        rig.scroll_left(viewport);
        assert_eq!(rig.write_at(0, 3, "new"), shown, "at {viewport}");
    }
}

#[test]
fn a_ticker_runs_without_the_dot_unit_commands() {
    let mut rig = on_serial(Gu140x32);
    let mut ticker = Ticker::image(Gu140x32, columns(8, &[0x80, 0x00])).repeating();
    for _ in 0..300 {
        rig.display.step_ticker(&mut ticker).unwrap();
    }
    assert_eq!(rig.patch(0..140, 0..2), ["#.".repeat(70), ".".repeat(140)]);
}

fn draws_a_canvas(mut rig: Rig<impl Transport, Gu140x32>) {
    let mut canvas = Canvas::new(Gu140x32);
    canvas.clear(BinaryColor::On).unwrap();
    rig.display.flush(&mut canvas).unwrap();
    let hole = Rectangle::new(Point::new(137, 23), Size::new(2, 2));
    canvas.fill_solid(&hole, BinaryColor::Off).unwrap();
    rig.display.flush(&mut canvas).unwrap();
    assert_eq!(
        rig.patch(136..140, 22..26),
        ["####", "#..#", "#..#", "####"]
    );
    assert_eq!(rig.dots().matches('.').count(), 4);
}

#[test]
fn a_canvas_fits_through_a_buffer_of_twelve_bytes() {
    for link in unwatched_links() {
        draws_a_canvas(Rig::new(Gu140x32, link));
    }
    draws_a_canvas(Rig::new(Gu140x32, |module| {
        let port = module.serial().with_baud_rate(115_200).with_fifo_depth(32);
        SerialTransport::new(port, module.delay()).with_busy_pin(module.busy_pin(), BusyLevel::Low)
    }));
}

#[test]
fn a_buffer_of_twelve_bytes_loses_nothing_after_a_short_action() {
    for link in unwatched_links() {
        let mut rig = Rig::new(Gu140x32, link);
        for length in 100..112 {
            rig.display.write_str(&"x".repeat(length)).unwrap();
            rig.display.stop_blinking().unwrap();
        }
        assert_eq!(rig.incidents(), []);
    }
}

/// Only the two methods that are required, and the one that gives the module's limits.
#[derive(Default)]
struct Spi {
    sent: Vec<u8>,
    paused: Duration,
    timing: Option<Timing>,
}

impl Transport for Spi {
    type Error = Infallible;

    fn write(&mut self, bytes: &[u8]) -> Result<(), LinkError<Infallible>> {
        self.sent.extend(bytes);
        Ok(())
    }

    fn pause(&mut self, time_us: u32) -> Result<(), LinkError<Infallible>> {
        self.paused += micros(time_us.into());
        Ok(())
    }

    fn set_timing(&mut self, timing: Timing) {
        self.timing = Some(timing);
    }
}

#[test]
fn a_users_transport_gets_the_bytes_the_pauses_and_the_timing() {
    let mut display = Display::assume_initialized(Spi::default(), Gu140x32);
    display.write_str("SPI").unwrap();
    display.wait(millis(1_000)).unwrap();
    let spi = display.release();
    assert_eq!(spi.sent, b"SPI\x1F\x28\x61\x01\x02");
    assert!((millis(1_000)..millis(1_200)).contains(&spi.paused));
    let timing = spi.timing.unwrap();
    assert_eq!(
        (timing.receive_buffer(), timing.byte_time()),
        (12, micros(152))
    );
}

#[test]
fn bytes_sent_past_the_driver_cannot_turn_its_text_into_a_command() {
    let mut rig = on_i2c(Lk204);
    rig.display.transport_mut().write(&[0xFE]).unwrap();
    rig.display.write_str("3b").unwrap();
    assert_eq!(rig.take_incidents().len(), 1, "the prefix and a filler");
    assert_eq!(rig.display.transport().address().to_seven_bit(), 0x28);
    assert_eq!(rig.matrix_orbital().i2c_address, 0x28);
    assert!(rig.text().starts_with("3b"));
}

#[test]
fn a_transport_can_be_lent_without_its_type() {
    let module = serial_display::emulator::Emulator::new(serial_display::model::MoiAv162);
    let mut i2c = serial_display::transport::I2cTransport::new(module.i2c(), module.delay());
    let lent: &mut dyn serial_display::transport::QueryTransport<Error = _> = &mut i2c;
    let mut display = Display::new(lent, serial_display::model::MoiAv162);
    assert_eq!(display.read_version().unwrap().to_string(), "1.9");
}

#[test]
fn equal_shares_of_brightness_are_equal() {
    use serial_display::Brightness;

    assert_eq!(Brightness::fraction(1, 2), Brightness::percent(50));
    assert_ne!(Brightness::fraction(1, 2), Brightness::percent(51));
    assert_ne!(Brightness::fraction(0, 0), Brightness::MIN);
}
