//! `ParallelTransport`: the waveform, and every way to wire it.

use embedded_hal_mock::eh1::delay::{CheckedDelay, Transaction as Pause};
use embedded_hal_mock::eh1::digital::State::{High, Low};
use embedded_hal_mock::eh1::digital::{Mock as Pin, Transaction as Step};
use serial_display::Display;
use serial_display::emulator::{Emulator, Fault};
use serial_display::model::Gu140x16j;
use serial_display::transport::{DataBus, ParallelTransport, PortWrite, Transport};

use crate::serial::shows_a_frame_after_a_blink;
use crate::support::{Rig, millis};

/// A pin that is driven to each of `levels`, written as `0` and `1`.
fn driven(levels: &str) -> Pin {
    let step = |level| Step::set(if level == '1' { High } else { Low });
    Pin::new(&levels.chars().map(step).collect::<Vec<_>>())
}

fn pauses_ns(nanos: &[u32]) -> CheckedDelay {
    CheckedDelay::new(
        &nanos
            .iter()
            .copied()
            .map(Pause::delay_ns)
            .collect::<Vec<_>>(),
    )
}

/// D0 to D7 for `4B`, then `36`.
fn data_pins() -> [Pin; 8] {
    ["10", "11", "01", "10", "01", "01", "10", "00"].map(driven)
}

fn with_pin(module: &Emulator) -> impl Transport + use<> {
    ParallelTransport::new(module.data_pins(), module.write_pin(), module.delay())
        .with_busy_pin(module.parallel_busy_pin())
}

fn with_status_read(module: &Emulator) -> impl Transport + use<> {
    ParallelTransport::new(module.data_bus(), module.write_pin(), module.delay())
        .with_status_read(module.read_pin())
}

#[test]
fn without_busy_each_byte_follows_a_fixed_pause() {
    let byte = [152_000, 2_000, 1_000, 1_000];
    let delay = pauses_ns(&[&[1_000, 1_000][..], &byte, &byte].concat());
    let transport = ParallelTransport::new(data_pins(), driven("10101"), delay);
    let mut display = Display::assume_initialized(transport, Gu140x16j);
    display.write_bytes(b"\x4B\x36").unwrap();

    let (data, write, mut delay) = display.release().release();
    data.into_iter()
        .chain([write])
        .for_each(|mut pin| pin.done());
    delay.done();
}

#[test]
fn with_a_busy_pin_each_byte_waits_until_that_is_low() {
    let busy = Pin::new(&[Low, High, High, Low].map(Step::get));
    let delay = pauses_ns(&[
        1_000, 1_000, 2_000, 1_000, 1_000, 20_000, 20_000, 2_000, 1_000, 1_000,
    ]);
    let transport = ParallelTransport::new(data_pins(), driven("10101"), delay)
        .with_busy_pin(busy)
        .with_reset_pin(driven(""));
    let mut display = Display::assume_initialized(transport, Gu140x16j);
    display.write_bytes(b"\x4B\x36").unwrap();

    let (data, write, mut delay, busy, reset) = display.release().release_all();
    data.into_iter()
        .chain([write, busy, reset])
        .for_each(|mut pin| pin.done());
    delay.done();
}

#[test]
fn every_source_of_busy_keeps_the_timing() {
    shows_a_frame_after_a_blink(Rig::new(Gu140x16j, with_pin));
    shows_a_frame_after_a_blink(Rig::new(Gu140x16j, with_status_read));
    shows_a_frame_after_a_blink(Rig::new(Gu140x16j, |module| {
        let [d0, d1, d2, d3, d4, d5, d6, d7] = module.data_pins();
        ParallelTransport::new(
            (d0, d1, d2, d3, d4, d5, d6, d7),
            module.write_pin(),
            module.delay(),
        )
    }));
}

#[test]
fn a_port_wide_write_serves_as_the_data_lines() {
    shows_a_frame_after_a_blink(Rig::new(Gu140x16j, |module| {
        let mut port = module.data_bus();
        let data = PortWrite(move |byte| port.set_byte(byte));
        ParallelTransport::new(data, module.write_pin(), module.delay())
    }));
}

#[test]
fn the_fixed_pause_is_a_setting() {
    let mut rig = Rig::new(Gu140x16j, |module| {
        ParallelTransport::new(module.data_bus(), module.write_pin(), module.delay())
            .with_byte_time(millis(2))
    });
    let start = rig.elapsed();
    rig.display.write_str("slowly").unwrap();
    assert_eq!((rig.elapsed() - start).as_millis(), 12);
}

#[test]
fn the_busy_time_out_allows_for_an_action_only_while_it_runs() {
    fn check(mut rig: Rig<impl Transport, Gu140x16j>) {
        rig.display.wait(millis(5_000)).unwrap();
        rig.display.write_str("after").unwrap();
        rig.inject(0, Fault::StuckBusy);
        let start = rig.elapsed();
        let error = rig.display.turn_on().unwrap_err();
        assert_eq!(error.to_string(), "the busy line did not clear in time");
        assert!((millis(250)..millis(260)).contains(&(rig.elapsed() - start)));
        rig.clear_faults();
        assert_eq!(rig.write("!"), "after!|");
    }
    check(Rig::new(Gu140x16j, with_pin));
    check(Rig::new(Gu140x16j, with_status_read));
}

#[test]
fn the_reset_pin_starts_the_module_afresh() {
    let mut rig = Rig::new(Gu140x16j, |module| {
        module.feed(b"\x1F\x58\x01\x1F\x28\x61\x10\x0E\x00\x01\x00\x00");
        ParallelTransport::new(module.data_bus(), module.write_pin(), module.delay())
            .with_status_read(module.read_pin())
            .with_reset_pin(module.reset_pin())
    });
    assert_eq!(rig.write("new"), "new|");
    assert_eq!(rig.status().brightness, 8);
}
