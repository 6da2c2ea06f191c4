//! The parallel stand-ins and their timing.

use embedded_hal::digital::{InputPin, OutputPin};
use serial_display::emulator::Incident::{self, BusContention, NotReady, TimingViolation};
use serial_display::emulator::{Emulator, TimingRule};
use serial_display::model::Gu140x16j;
use serial_display::transport::{DataBus, StatusRead};

use crate::support::{Shorthands, micros};

/// Plays a waveform. A number waits that many nanoseconds; a letter is put on the data lines.
fn play(waveform: &str) -> Vec<Incident> {
    let module = Emulator::new(Gu140x16j);
    for event in waveform.split(' ') {
        match event {
            "wr-" => module.write_pin().set_low().unwrap(),
            "wr+" => module.write_pin().set_high().unwrap(),
            "rd-" => module.read_pin().set_low().unwrap(),
            "rd+" => module.read_pin().set_high().unwrap(),
            "release" => module.data_bus().release_lines().unwrap(),
            "d7" => drop(module.data_bus().is_d7_high().unwrap()),
            "A" | "B" => module.data_bus().set_byte(event.as_bytes()[0]).unwrap(),
            nanos => module.wait_ns(nanos.parse().unwrap()),
        }
    }
    module.incidents()
}

#[test]
fn the_least_timing_is_enough() {
    assert_eq!(play("wr- 50 A 50 wr+ 10 B 153490 wr- 100 wr+"), []);
    assert_eq!(play("A release rd- 80 d7 20 rd+ 30 B"), []);
}

#[test]
fn each_timing_is_checked_to_the_nanosecond() {
    for (waveform, timing) in [
        ("A wr- 99 wr+", TimingRule::WritePulse),
        ("wr- 51 A 49 wr+", TimingRule::DataSetup),
        ("wr- 100 wr+", TimingRule::DataSetup),
        ("A wr- 100 wr+ 9 B", TimingRule::DataHold),
        ("A wr- 100 wr+ 9 release", TimingRule::DataHold),
        ("A wr- 100 wr+ 153499 wr- 100 wr+", TimingRule::ReadyToWrite),
        ("rd- 99 rd+", TimingRule::ReadPulse),
        ("rd- 79 d7", TimingRule::StatusValid),
        ("d7", TimingRule::StatusValid),
    ] {
        assert_eq!(play(waveform), [TimingViolation(timing)], "{waveform}");
    }
}

#[test]
fn two_drivers_on_the_bus_are_contention() {
    for waveform in ["A rd-", "rd- A", "rd- 100 rd+ 29 A", "rd- wr-", "wr- rd-"] {
        assert_eq!(play(waveform), [BusContention], "{waveform}");
    }
}

#[test]
fn a_byte_latched_while_busy_is_lost() {
    assert_eq!(
        play("A wr- 100 wr+ 10 B 100000 wr- 100 wr+"),
        [NotReady { byte: b'B' }]
    );
}

#[test]
fn eight_pins_carry_a_byte() {
    let module = Emulator::new(Gu140x16j);
    for byte in *b"Hi" {
        module.data_pins().set_byte(byte).unwrap();
        module.write_pin().set_low().unwrap();
        module.wait_ns(100);
        module.write_pin().set_high().unwrap();
        module.advance(micros(154));
    }
    assert_eq!((module.shown(), module.incidents()), ("Hi|".into(), vec![]));
}

#[test]
fn busy_shows_on_its_pin_and_on_d7() {
    let module = Emulator::new(Gu140x16j);
    module.strobe(b'x').unwrap();
    module.wait_ns(10);
    module.data_bus().release_lines().unwrap();
    module.read_pin().set_low().unwrap();
    assert_eq!(module.parallel_busy_pin().is_high(), Ok(false));
    module.wait_ns(90);
    assert_eq!(module.parallel_busy_pin().is_high(), Ok(true));
    assert_eq!(module.data_bus().is_d7_high(), Ok(true));
    assert!((0..200).any(|_| !module.data_bus().is_d7_high().unwrap()));
    assert_eq!(module.parallel_busy_pin().is_high(), Ok(false));
}

#[test]
fn busy_lasts_through_a_wait() {
    let module = Emulator::new(Gu140x16j);
    module.run("1F 28 61 01").strobe(1).unwrap();
    module.advance(micros(500_151));
    assert_eq!(module.parallel_busy_pin().is_high(), Ok(true));
    module.advance(micros(1));
    assert_eq!(module.parallel_busy_pin().is_high(), Ok(false));
}
