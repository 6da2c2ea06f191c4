//! Noritake settings, actions, resets and cancelled commands.

use embedded_hal::digital::OutputPin;
use embedded_io::Write;
use serial_display::emulator::{Incident, TimingRule};
use serial_display::noritake::ScreenSaver;

use crate::support::{Shorthands, bytes, micros, millis, noritake, out_of_range, unknown};

const EVERY_SETTING: &str = "1B 25 01 1B 26 01 41 41 05 01 02 03 04 05 1B 52 03 1B 74 02 1F 02 \
    1F 43 01 1F 58 02 1F 72 01 1F 73 04 1F 77 02 1F 28 61 11 01 01 01 00 1F 28 61 40 00 \
    1F 28 67 03 02 1F 28 67 40 02 02 1F 28 77 10 01 1F 28 77 02 01 01 00 00 00 00 07 00 01 00 11";

#[test]
fn initialising_restores_every_setting() {
    let module = noritake(EVERY_SETTING);
    assert_eq!((module.status().brightness, module.status().on), (2, false));
    assert_eq!(module.run("1B 40").status(), noritake("").status());
    assert_eq!(module.incidents(), []);
}

#[test]
fn initialising_keeps_the_picture_and_the_viewport() {
    assert_eq!(
        noritake("'abc' 1F 28 61 10 0E 00 01 00 00 1B 40").shown(),
        "bc|"
    );
}

#[test]
fn a_reset_aborts_a_wait_and_forgets_everything() {
    let module = noritake("'abc' 1F 28 61 10 0E 00 01 00 00");
    let mut port = module.run(EVERY_SETTING).serial();
    port.write_all(&bytes("1F 28 61 01 FF 'queued' 1F"))
        .and_then(|()| port.flush())
        .unwrap();
    module.reset_pin().set_low().unwrap();
    module.advance(micros(1_001));
    module.reset_pin().set_high().unwrap();
    let released = module.elapsed();
    assert_eq!(
        (module.status(), module.lit_dots()),
        (noritake("").status(), vec![])
    );
    assert_eq!(
        (module.elapsed() - released, module.incidents()),
        (millis(100), vec![])
    );
}

#[test]
fn a_reset_needs_a_long_pulse_and_time_to_start() {
    let module = noritake("");
    module.reset_pin().set_low().unwrap();
    module.advance(millis(1));
    module.reset_pin().set_high().unwrap();
    module.serial().write_all(b"x").unwrap();
    let short_pulse = Incident::TimingViolation(TimingRule::ResetPulse);
    assert_eq!(
        module.incidents(),
        [short_pulse, Incident::NotReady { byte: b'x' }]
    );
}

#[test]
fn an_endless_blink_runs_until_a_counted_one() {
    let module = noritake("'x' 1F 28 61 11 02 0A 14 00 'y'");
    let blink = module.noritake().blink.unwrap();
    assert_eq!(
        (blink.reverse, blink.on, blink.off),
        (true, millis(140), millis(280))
    );
    assert_eq!(module.run("1F 28 61 11 00 01 01 01").noritake().blink, None);
    assert_eq!(module.shown(), "xy|");
}

#[test]
fn the_next_byte_ends_a_screen_saver_but_not_power_off() {
    let module = noritake("1F 28 61 40 03");
    assert_eq!(module.noritake().screen_saver, Some(ScreenSaver::AllOn));
    assert_eq!(module.run("00").noritake().screen_saver, None);
    assert!(!module.run("1F 28 61 40 00 'x'").status().on);
    assert!(module.run("1F 28 61 40 01").status().on);
}

#[test]
fn actions_block_for_their_time() {
    let blocked = |setup: &str, action| {
        let module = noritake(setup);
        let mut port = module.serial();
        port.write_all(&bytes(action))
            .and_then(|()| port.flush())
            .unwrap();
        let sent = module.elapsed();
        module.settle();
        (module.elapsed() - sent).as_millis()
    };
    assert_eq!(blocked("", "1F 28 61 01 03"), 1_500);
    assert_eq!(blocked("", "1F 28 61 10 02 00 0A 00 02"), 280);
    assert_eq!(blocked("", "1F 28 61 10 02 00 FF FF 00"), 0);
    assert_eq!(blocked("", "1F 28 61 11 01 02 03 04"), 280);
    assert_eq!(blocked("", "1F 28 61 11 01 02 03 00"), 0);
    assert_eq!(blocked("1F 03 1F 73 00 1F 24 8B 00 00 00", "'x'"), 0);
    assert_eq!(blocked("1F 03 1F 73 01 1F 24 8B 00 00 00", "'x'"), 80);
    assert_eq!(blocked("1F 03 1F 73 03 1F 24 8B 00 00 00", "'x'"), 280);
}

#[test]
fn fed_actions_take_no_time() {
    let module = noritake("1F 28 61 01 FF 'x'");
    assert_eq!((module.shown(), module.elapsed()), ("x|".into(), millis(0)));
}

#[test]
fn a_bad_argument_cancels_its_command_right_there() {
    for script in [
        "1B 25 02",
        "1B 26 02",
        "1B 26 01 1F",
        "1B 26 01 42 41",
        "1B 3F 01 1F",
        "1F 43 02",
        "1F 58 00",
        "1F 58 09",
        "1F 72 02",
        "1F 73 20",
        "1F 77 04",
        "1F 28 61 10 00 04",
        "1F 28 61 10 00 00 00 00",
        "1F 28 61 11 03",
        "1F 28 61 11 01 00",
        "1F 28 61 40 05",
        "1F 28 64 20 00 00 00 00 02 00 01",
        "1F 28 64 21 00 02",
        "1F 28 64 21 00 00 10 00",
        "1F 28 64 21 00 00 00 00 01 00 11 00",
        "1F 28 64 30 00 00 00 00 01",
        "1F 28 66 11 01 02",
        "1F 28 66 11 01 00 01 00 00",
        "1F 28 67 03 04",
        "1F 28 67 40 05",
        "1F 28 67 40 02 03",
        "1F 28 77 01 05",
        "1F 28 77 02 00",
        "1F 28 77 02 01 01 01 00 00 00 00 02",
        "1F 28 77 02 01 01 00 00 01 00 01 00 02 00",
        "1F 28 77 10 02",
    ] {
        let module = noritake(script);
        assert_eq!(module.incidents(), [out_of_range(script)]);
        assert_eq!(module.status(), noritake("").status(), "{script}");
    }
}

#[test]
fn an_unknown_command_ends_at_its_first_strange_byte() {
    for script in ["07", "1B 00", "1F 00", "1F 28 00", "1F 28 61 00"] {
        let module = noritake(script);
        assert_eq!(module.run("'x'").incidents(), [unknown(script)]);
        assert_eq!(module.shown(), "x|");
    }
}
