//! The serial stand-in and its busy pin.

use std::time::Duration;

use embedded_hal::{delay::DelayNs, digital::InputPin};
use embedded_io::{Read, ReadReady, Write};
use serial_display::emulator::{Emulator, Incident, StandInError};
use serial_display::model::{Gu140x16j, MouAl202};

use crate::support::{Shorthands, bytes, micros, millis};

#[test]
fn flush_takes_the_wire_time() {
    for (module, expected) in [
        (Emulator::new(MouAl202), 5_208),
        (Emulator::new(Gu140x16j), 2_604),
    ] {
        module.serial().write_all(b"0123456789").unwrap();
        assert!(module.is_busy() && module.elapsed().is_zero());
        module.serial().flush().unwrap();
        assert_eq!(module.elapsed().as_micros(), expected);
    }
}

#[test]
fn flush_may_leave_bytes_in_a_fifo() {
    let module = Emulator::new(MouAl202);
    let mut port = module.serial().with_baud_rate(10_000).with_fifo_depth(3);
    port.write_all(b"hello")
        .and_then(|()| port.flush())
        .unwrap();
    assert_eq!(module.elapsed(), millis(2));
    assert_eq!(
        (module.shown(), module.elapsed()),
        ("hello|".into(), millis(5))
    );
}

#[test]
fn writes_may_be_short() {
    let module = Emulator::new(MouAl202);
    assert_eq!(module.serial().with_short_writes(2).write(b"hello"), Ok(2));
    assert_eq!(module.shown(), "he|");
}

#[test]
fn each_saved_byte_needs_a_pause() {
    let module = Emulator::new(MouAl202);
    module.serial().write_all(b"\xFE\x34a").unwrap();
    module.serial().flush().unwrap();
    module.delay().delay_ms(5);
    module.serial().write_all(b"bc").unwrap();
    assert_eq!(module.incidents(), [Incident::ByteTooEarly { byte: b'c' }]);
}

#[test]
fn a_reply_comes_after_a_few_milliseconds() {
    let module = Emulator::new(MouAl202);
    let (mut port, mut reply) = (module.serial(), [0; 4]);
    port.write_all(&[0xFE, 0x37])
        .and_then(|()| port.flush())
        .unwrap();
    assert_eq!(port.read_ready(), Ok(false));
    module.delay().delay_us(3_000);
    assert_eq!(port.read_ready(), Ok(true));
    assert_eq!((port.read(&mut reply), reply[0]), (Ok(1), 0x53));
    assert_eq!(port.read(&mut reply), Err(StandInError::TimedOut));
}

#[test]
fn a_blocked_noritake_queues_252_bytes() {
    let module = Emulator::new(Gu140x16j);
    let stream = [bytes("1F 28 61 01 01"), vec![0; 251], bytes("'ab'")].concat();
    module.serial().write_all(&stream).unwrap();
    assert_eq!(module.incidents(), [Incident::Overrun { byte: b'b' }]);
    assert_eq!(
        (module.shown(), module.received().len()),
        ("a|".into(), 257)
    );
}

#[test]
fn only_the_fastest_rate_outruns_the_noritake() {
    let overruns = |baud_rate| {
        let module = Emulator::new(Gu140x16j);
        module
            .serial()
            .with_baud_rate(baud_rate)
            .write_all(&[0; 1_000])
            .unwrap();
        !module.incidents().is_empty()
    };
    assert_eq!([38_400, 115_200].map(overruns), [false, true]);
}

#[test]
fn the_busy_pin_is_low_from_20_microseconds_after_a_byte() {
    let module = Emulator::new(Gu140x16j);
    let mut port = module.serial();
    port.write_all(b"x").and_then(|()| port.flush()).unwrap();
    let low_after = [19, 1, 131, 1].map(|pause| {
        module.advance(micros(pause));
        module.busy_pin().is_low().unwrap()
    });
    assert_eq!(low_after, [false, true, true, false]);
    assert_eq!(module.busy_pin().inverted().is_low(), Ok(true));
}

#[test]
fn the_busy_pin_shows_a_wait_only_once_a_byte_is_queued() {
    let module = Emulator::new(Gu140x16j);
    let low_after = ["1F 28 61 01 01", "'x'"].map(|script| {
        module.serial().write_all(&bytes(script)).unwrap();
        module.advance(millis(10));
        module.busy_pin().is_low().unwrap()
    });
    assert_eq!(low_after, [false, true]);
}

#[test]
fn a_polling_loop_without_a_delay_ends() {
    let module = Emulator::new(MouAl202);
    module.serial().write_all(&[0xFE, 0x36]).unwrap();
    assert!((0..100).any(|_| module.serial().read_ready().unwrap()));
}

#[test]
fn the_clock_cannot_overflow() {
    let module = Emulator::new(MouAl202);
    module.advance(Duration::MAX);
    module.advance(Duration::MAX);
    module.serial().write_all(b"x").unwrap();
    assert_eq!(
        (module.shown(), module.elapsed()),
        ("x|".into(), Duration::MAX)
    );
}

#[test]
fn another_thread_can_drive_a_clone() {
    let module = Emulator::new(MouAl202);
    let mut port = module.serial();
    std::thread::spawn(move || port.write_all(b"x"))
        .join()
        .unwrap()
        .unwrap();
    assert_eq!(module.shown(), "x|");
}
