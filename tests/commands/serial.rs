//! `SerialTransport`: odd ports, pacing, and the busy and reset pins.

use std::time::Duration;

use embedded_hal_mock::eh1::MockError;
use embedded_hal_mock::eh1::digital::{Mock as Pin, State, Transaction as Step};
use embedded_io::Write;
use serial_display::charset::AllTables;
use serial_display::emulator::{Emulator, Fault, SerialPort};
use serial_display::model::{
    Cells, DotMatrix, Gu140x16j, Model, MouAl202, Noritake, NoritakeModel,
};
use serial_display::noritake::{BlinkPattern, Dots, ScrollDirection, TextMode};
use serial_display::transport::{BusyLevel, SerialError, SerialTransport, Transport};
use serial_display::{Display, Error, LinkError};

use crate::support::{Rig, Serial, Shorthands, bytes, columns, millis, on_serial};

/// Each rate of the jumpers, told to the driver and not, behind a FIFO that `flush` leaves full.
pub fn unwatched_links() -> impl Iterator<Item = impl Fn(&Emulator) -> Serial> {
    let rates = [9_600, 19_200, 38_400, 115_200].into_iter();
    rates
        .flat_map(|rate| [(rate, rate), (rate, 0)])
        .map(|(rate, told)| {
            move |module: &Emulator| {
                println!("at {rate} baud, told {told}");
                let port = module.serial().with_baud_rate(rate).with_fifo_depth(32);
                SerialTransport::new(port, module.delay()).with_baud_rate(told)
            }
        })
}

fn fast(module: &Emulator) -> SerialPort {
    module.serial().with_baud_rate(115_200).with_fifo_depth(32)
}

fn watched(module: &Emulator) -> impl Transport + use<> {
    SerialTransport::new(fast(module), module.delay())
        .with_busy_pin(module.busy_pin(), BusyLevel::Low)
}

/// Blinks for 2 s, and sends a whole frame straight after.
pub fn shows_a_frame_after_a_blink(mut rig: Rig<impl Transport, Gu140x16j>) {
    let frame = [0xFF, 0x00, 0x00, 0xFF].repeat(70);
    rig.display
        .blink(BlinkPattern::Blank, millis(504), millis(504), 2)
        .unwrap();
    rig.display
        .draw_image(Dots(0), Dots(0), &columns(16, &frame))
        .unwrap();
    let picture = [vec!["#.".repeat(70); 8], vec![".#".repeat(70); 8]];
    assert_eq!(rig.patch(0..140, 0..16), picture.concat());
}

#[test]
fn short_and_zero_writes_lose_nothing() {
    let mut rig = Rig::new(MouAl202, |module| {
        SerialTransport::new(module.serial().with_short_writes(3), module.delay())
    });
    rig.inject(4, Fault::ZeroWrite { times: 20 });
    rig.sends("'in small' FE 47 01 02 'pieces'", |d| {
        d.write_str("in small\npieces")
    });
    assert!(rig.fault_fired());
}

#[test]
fn a_port_that_takes_nothing_ends_in_an_error() {
    let mut rig = on_serial(MouAl202);
    rig.inject(0, Fault::ZeroWriteForever);
    let start = rig.elapsed();
    assert_eq!(rig.display.clear(), Err(Error::Link(LinkError::Stalled)));
    assert!((millis(250)..millis(255)).contains(&(rig.elapsed() - start)));
}

#[test]
fn a_call_returns_with_its_bytes_sent() {
    let mut rig = on_serial(MouAl202);
    rig.display.write_str("flushed").unwrap();
    assert!(!rig.is_busy());
}

#[test]
fn a_longer_byte_time_spaces_the_bytes_to_a_matrix_orbital() {
    let mut rig = Rig::new(MouAl202, |module| {
        SerialTransport::new(module.serial(), module.delay()).with_byte_time(millis(5))
    });
    let start = rig.elapsed();
    assert_eq!(rig.write("eleven more"), "eleven more|");
    assert!(rig.elapsed() - start >= millis(50));
}

#[test]
fn a_longer_byte_time_keeps_a_slow_noritake_from_losing_bytes() {
    #[derive(Clone, Copy)]
    struct SlowUnit;

    impl Model for SlowUnit {
        type Protocol = Noritake;
        type Cells = Cells<20, 2>;
    }

    impl NoritakeModel for SlowUnit {
        type Matrix = DotMatrix<140, 2>;
        type Tables = AllTables;
        const BYTE_TIME: Duration = Duration::from_millis(1);
    }

    let loses_bytes = |byte_time| {
        let module = Emulator::new(SlowUnit);
        let link = SerialTransport::new(fast(&module), module.delay()).with_byte_time(byte_time);
        Display::new(link, Gu140x16j).init().unwrap();
        !module.incidents().is_empty()
    };
    assert!(loses_bytes(Duration::ZERO));
    assert!(!loses_bytes(millis(1)));
}

#[test]
fn long_images_lose_nothing_without_a_busy_pin() {
    for link in unwatched_links() {
        let mut rig = Rig::new(Gu140x16j, link);
        for fill in [0xFF, 0x55, 0x81] {
            rig.display
                .draw_image(Dots(0), Dots(0), &columns(16, &[fill; 1024]))
                .unwrap();
        }
        rig.scroll_left(372);
        assert_eq!(
            rig.patch(0..140, 14..16),
            [".".repeat(140), "#".repeat(140)]
        );
    }
}

#[test]
fn scrolling_text_loses_nothing_without_a_busy_pin() {
    for link in unwatched_links() {
        let mut rig = Rig::new(Gu140x16j, link);
        rig.display
            .set_text_mode(TextMode::HorizontalScroll)
            .unwrap();
        rig.display.set_text_scroll_speed(1).unwrap();
        assert_eq!(
            rig.write(&("0123456789".repeat(40) + "end")),
            "34567890123456789end|"
        );
    }
}

#[test]
fn what_follows_a_blocking_command_is_not_lost_without_a_busy_pin() {
    for link in unwatched_links() {
        let mut rig = Rig::new(Gu140x16j, link);
        let text = "0123456789".repeat(40);
        rig.display.wait(millis(3_000)).unwrap();
        rig.display.write_str(&text).unwrap();
        rig.display
            .scroll(ScrollDirection::Left, Dots(2), 256, millis(14))
            .unwrap();
        rig.display.write_str(&text).unwrap();
        shows_a_frame_after_a_blink(rig);
    }
}

#[test]
fn a_frame_after_a_blink_is_whole_with_a_busy_pin_of_either_polarity() {
    shows_a_frame_after_a_blink(Rig::new(Gu140x16j, watched));
    shows_a_frame_after_a_blink(Rig::new(Gu140x16j, |module| {
        let pin = module.busy_pin().inverted();
        SerialTransport::new(fast(module), module.delay()).with_busy_pin(pin, BusyLevel::High)
    }));
}

#[test]
fn with_a_busy_pin_actions_queue_and_a_later_call_waits_for_them_all() {
    let mut rig = Rig::new(Gu140x16j, watched);
    let start = rig.elapsed();
    rig.display.wait(millis(60_000)).unwrap();
    assert!(rig.elapsed() - start < millis(5));
    rig.display.wait(millis(30_000)).unwrap();
    shows_a_frame_after_a_blink(rig);
}

#[test]
fn a_stuck_busy_pin_times_out_later_while_an_action_runs() {
    for (action, bound) in [(0, 250..300), (2_000, 2_250..2_600)] {
        let mut rig = Rig::new(Gu140x16j, watched);
        rig.display.wait(millis(action)).unwrap();
        rig.inject(0, Fault::StuckBusy);
        let start = rig.elapsed();
        let error = rig.display.clear().unwrap_err();
        assert_eq!(error.to_string(), "the busy line did not clear in time");
        let waited = (rig.elapsed() - start).as_millis();
        assert!(bound.contains(&waited), "{waited} ms");
    }
}

#[test]
fn the_busy_time_out_does_not_grow_with_actions_that_are_long_over() {
    let mut rig = Rig::new(Gu140x16j, watched);
    for _ in 0..100 {
        rig.display.wait(millis(2_000)).unwrap();
        rig.advance(millis(3_000));
        rig.display.write_str("x").unwrap();
    }
    rig.inject(0, Fault::StuckBusy);
    let start = rig.elapsed();
    rig.display.clear().unwrap_err();
    let waited = rig.elapsed() - start;
    assert!(waited < millis(30_000), "{waited:?}");
}

#[test]
fn the_reset_pin_aborts_an_action_and_brings_the_viewport_home() {
    let module = Emulator::new(Gu140x16j);
    module.run("'old' 1F 28 61 10 0E 00 01 00 00");
    module.serial().write_all(&bytes("1F 28 61 01 FF")).unwrap();
    module.advance(millis(10));

    let transport = SerialTransport::new(module.serial(), module.delay());
    let mut display = Display::new(transport.with_reset_pin(module.reset_pin()), Gu140x16j);
    display.init().unwrap();
    display.write_str("new").unwrap();
    assert_eq!(
        (module.shown().as_str(), module.incidents()),
        ("new|", vec![])
    );
    assert!(module.elapsed() < millis(300), "{:?}", module.elapsed());
}

#[test]
fn a_failing_pin_is_named_and_all_parts_come_back() {
    let module = Emulator::new(Gu140x16j);
    let cause = MockError::Io(std::io::ErrorKind::NotConnected);
    let busy = Pin::new(&[Step::get(State::High).with_error(cause.clone())]);
    let reset = Pin::new(&[Step::set(State::Low).with_error(cause.clone())]);
    let transport = SerialTransport::new(module.serial(), module.delay())
        .with_busy_pin(busy, BusyLevel::Low)
        .with_reset_pin(reset);
    let mut display = Display::assume_initialized(transport, Gu140x16j);

    let failure = |error| Err(Error::Link(LinkError::Bus(error)));
    assert_eq!(
        display.clear(),
        failure(SerialError::BusyPin(cause.clone()))
    );
    assert_eq!(display.init(), failure(SerialError::ResetPin(cause)));
    assert_eq!(
        SerialError::<(), _, ()>::BusyPin("loose").to_string(),
        "the busy pin failed: \"loose\""
    );
    let (port, delay, mut busy, mut reset) = display.release().release_all();
    busy.done();
    reset.done();

    let (mut port, _) = SerialTransport::new(port, delay).release();
    port.write_all(b"mine").unwrap();
    assert_eq!(module.shown(), "mine|");
}
