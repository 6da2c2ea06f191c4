//! The async side of the stand-ins.

use std::pin::pin;
use std::task::{Context, Waker};

use embassy_futures::block_on;
use embassy_futures::select::{Either, select};
use embedded_hal_async::{delay::DelayNs, digital::Wait, i2c::I2c};
use embedded_io_async::{Read, Write};
use serial_display::emulator::{Emulator, Fault};
use serial_display::model::{Gu140x16j, MouAl202};

use crate::support::{Shorthands, millis};

/// Polls a future this often and drops it. Returns whether it finished.
fn drop_after(polls: usize, future: impl Future) -> bool {
    let mut future = pin!(future);
    (0..polls).any(|_| {
        future
            .as_mut()
            .poll(&mut Context::from_waker(Waker::noop()))
            .is_ready()
    })
}

#[test]
fn a_write_can_be_dropped_on_either_side_of_each_byte() {
    let expected = [(1, "|"), (2, "a|"), (3, "a|"), (4, "ab|"), (5, "ab|")];
    for (polls, shown) in expected {
        let (over_i2c, over_serial) = (Emulator::new(MouAl202), Emulator::new(MouAl202));
        assert_eq!(
            drop_after(polls, over_i2c.i2c().write(0x28, b"ab")),
            polls == 5
        );
        assert_eq!(
            drop_after(polls, over_serial.serial().write(b"ab")),
            polls == 5
        );
        assert_eq!([over_i2c.shown(), over_serial.shown()], [shown; 2]);
    }
}

#[test]
fn a_delay_can_be_dropped_before_or_after_its_time() {
    let outcomes = [1, 2, 3].map(|polls| {
        let module = Emulator::new(MouAl202);
        (
            drop_after(polls, module.delay().delay_ms(7)),
            module.elapsed(),
        )
    });
    assert_eq!(
        outcomes,
        [(false, millis(0)), (false, millis(7)), (true, millis(7))]
    );
}

#[test]
fn a_read_beats_its_time_out_unless_the_reply_is_late() {
    let answers_in_time = [0, 100].map(|lateness| {
        let module = Emulator::new(MouAl202);
        module.inject(0, Fault::ReplyLate(millis(lateness)));
        let (mut port, mut delay, mut reply) = (module.serial(), module.delay(), [0]);
        block_on(port.write_all(&[0xFE, 0x36])).unwrap();
        matches!(
            block_on(select(delay.delay_ms(40), port.read(&mut reply))),
            Either::Second(Ok(1))
        )
    });
    assert_eq!(answers_in_time, [true, false]);
}

#[test]
fn a_read_with_no_time_out_gets_its_reply_or_stays_pending() {
    let (mut port, mut reply) = (Emulator::new(MouAl202).serial(), [0]);
    block_on(port.write_all(&[0xFE, 0x36])).unwrap();
    assert!(drop_after(100, port.read(&mut reply)));
    assert_eq!(reply, [0x19]);
    assert!(!drop_after(10_000, port.read(&mut reply)));
}

#[test]
fn the_busy_pin_can_be_awaited() {
    let module = Emulator::new(Gu140x16j);
    block_on(module.serial().write_all(b"x")).unwrap();
    assert!(drop_after(1_000, module.busy_pin().wait_for_rising_edge()));
    assert_eq!(module.elapsed().as_micros(), 413);
    assert!(!module.is_busy());
}
