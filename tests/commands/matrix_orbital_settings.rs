//! Matrix Orbital: brightness, outputs, the lock, and what the module stores.

use std::{cell::RefCell, time::Duration};

use embedded_hal::digital::OutputPin;
use serial_display::emulator::{Emulator, status::Settings};
use serial_display::matrix_orbital::{Lock, Setting, SharedGpo};
use serial_display::model::{MoiAv162, MoiAv202c, MouAl202, ReversedBrightness};
use serial_display::{Brightness, Display, Error, transport::I2cTransport};

use crate::support::{Shorthands, bytes, on_i2c, on_serial};

#[test]
fn vfd_brightness_runs_in_the_models_order() {
    let mut rig = on_i2c(MoiAv202c);
    rig.sends("FE 59 03", |d| d.set_brightness(Brightness::MAX));
    rig.saves("FE [91 01]", |d| d.save_brightness(Brightness::percent(50)));
    assert_eq!(rig.matrix_orbital().saved.brightness, 1);
    on_i2c(MoiAv162).sends("FE 59 00", |d| d.set_brightness(Brightness::MAX));
}

#[test]
fn reversed_brightness_turns_a_vfd_round_and_leaves_an_lcd() {
    on_i2c(ReversedBrightness(MoiAv202c)).sends("FE 59 00", |d| d.set_brightness(Brightness::MAX));
    on_i2c(ReversedBrightness(MoiAv162))
        .saves("FE [91 03]", |d| d.save_brightness(Brightness::MAX));
    on_serial(ReversedBrightness(MouAl202))
        .sends("FE 99 FF", |d| d.set_brightness(Brightness::MAX));
}

#[test]
fn an_lcd_has_its_own_brightness_and_contrast() {
    let mut rig = on_serial(MouAl202);
    rig.saves("FE 98 28", |d| {
        d.save_brightness(Brightness::fraction(40, 255))
    });
    rig.saves("FE 93 01 FE 91 64 FE 93 00", |d| d.save_contrast(100));
    rig.sends("FE 99 FF", |d| {
        d.set_brightness(Brightness::fraction(254, 255))
    });
    rig.sends("FE 50 FF", |d| d.set_contrast(254));
    rig.sends("FE 50 C8", |d| d.set_contrast(200));
    let status = rig.matrix_orbital();
    assert_eq!(
        (status.settings.brightness, status.settings.contrast),
        (255, Some(200))
    );
    assert_eq!(
        (status.saved.brightness, status.saved.contrast),
        (40, Some(100))
    );
}

#[test]
fn a_time_out_is_rounded_up_to_minutes() {
    let mut rig = on_i2c(MoiAv202c);
    rig.sends("FE 46", |d| d.turn_off());
    rig.sends("FE 42 5A", |d| d.turn_on_for(Duration::from_secs(5_400)));
    rig.sends("FE 42 02", |d| d.turn_on_for(Duration::from_secs(61)));
    rig.advance(Duration::from_secs(119));
    assert!(rig.status().on);
    rig.advance(Duration::from_secs(2));
    assert!(!rig.status().on);
    rig.sends("FE 42 00", |d| d.turn_on());
    assert!(rig.status().on);
}

#[test]
fn outputs_switch_now_or_at_power_up() {
    let mut rig = on_i2c(MoiAv202c);
    rig.sends("FE 57 01", |d| d.set_gpo(1, true));
    rig.sends("FE 57 03", |d| d.gpo(3)?.set_low());
    rig.sends("FE 56 01", |d| d.gpo(1)?.set_high());
    rig.saves("FE [C3 02 01]", |d| d.save_startup_gpo(2, true));
    rig.saves("FE [C3 03 00]", |d| d.save_startup_gpo(3, false));
    assert_eq!(rig.matrix_orbital().settings.gpos, [false, false, true]);
    rig.power_cycle();
    assert_eq!(rig.matrix_orbital().settings.gpos, [false, true, false]);
}

#[test]
fn shared_outputs_work_beside_the_display_but_not_while_it_is_borrowed() {
    let module = Emulator::new(MoiAv202c);
    let transport = I2cTransport::new(module.i2c(), module.delay());
    let display = RefCell::new(Display::assume_initialized(transport, MoiAv202c));
    let [mut first, mut third] = [1, 3].map(|number| SharedGpo::new(&display, number).unwrap());
    first.set_low().unwrap();
    display.borrow_mut().write_str("x").unwrap();
    third.set_high().unwrap();
    for number in [0, 4] {
        assert_eq!(SharedGpo::new(&display, number).unwrap_err().range(), 1..=3);
    }
    let _held = display.borrow();
    assert_eq!(first.set_high(), Err(Error::InUse));
    assert_eq!(module.received(), bytes("FE 57 01 'x' FE 56 03"));
}

#[test]
fn remember_is_on_for_one_command_only() {
    type Holds = fn(&Settings) -> bool;
    let cases: [(Setting, &str, Holds); 8] = [
        (Setting::LineWrap(false), "44", |s| !s.wrap),
        (Setting::AutoScroll(false), "52", |s| !s.auto_scroll),
        (Setting::UnderlineCursor(true), "4A", |s| s.underline_cursor),
        (Setting::BlockCursor(true), "53", |s| s.block_cursor),
        (
            Setting::Gpo {
                number: 2,
                on: true,
            },
            "57 02",
            |s| s.gpos[1],
        ),
        (Setting::OnFor(Duration::from_secs(600)), "42 0A", |s| {
            s.timeout_minutes == 10
        }),
        (Setting::Off, "46", |s| !s.on),
        (Setting::On, "42 00", |s| s.on && s.timeout_minutes == 0),
    ];
    let mut rig = on_i2c(MoiAv202c);
    for (setting, command, holds) in cases {
        rig.saves(&format!("FE 93 01 FE [{command}] FE 93 00"), |d| {
            d.remember(setting)
        });
        let status = rig.matrix_orbital();
        assert!(
            holds(&status.settings) && holds(&status.saved),
            "{setting:?}"
        );
        assert!(!status.remember);
    }
}

#[test]
fn a_start_up_screen_is_padded_to_its_length() {
    let mut rig = on_i2c(MoiAv162);
    let script = "FE 93 01 FE [40 'Oven            180 ' B2 'C          '] FE 93 00";
    rig.saves(script, |d| d.save_startup_screen("Oven\r\n180 °C"));
    assert_eq!(rig.shown(), "|");
    rig.power_cycle();
    assert_eq!(rig.shown(), "Oven|180 °C");
}

#[test]
fn start_up_codes_wrap_and_never_hold_a_command() {
    let script = "FE 93 01 FE [40 '0123456789ABCDEF' 01 '?X             '] FE 93 00";
    for codes in [
        &b"0123456789ABCDEF\x01\xFEX"[..],
        b"0123456789ABCDEF\n\x01\x0CX\n",
    ] {
        on_i2c(MoiAv162).saves(script, |d| d.save_startup_bytes(codes));
    }
}

#[test]
fn each_lock_has_its_bit() {
    for (lock, level) in [
        (Lock::NONE, "00"),
        (Lock::ADDRESS, "08"),
        (Lock::SETTINGS, "10"),
        (Lock::SETTINGS | Lock::COMMANDS, "50"),
        (Lock::TEXT, "80"),
    ] {
        on_i2c(MoiAv202c).sends(&format!("FE [CA F5 A0 {level}]"), |d| d.set_lock(lock));
    }
    let mut rig = on_i2c(MoiAv202c);
    rig.saves("FE [CB F5 A0 08]", |d| d.save_lock(Lock::ADDRESS));
    rig.power_cycle();
    assert_eq!(rig.matrix_orbital().settings.lock, 0x08);
    assert_eq!(Lock::ADDRESS.level(), 0x08);
}

#[test]
fn text_goes_on_in_place_after_an_unlock() {
    for lock in [Lock::TEXT, Lock::COMMANDS | Lock::TEXT] {
        let mut rig = on_i2c(MoiAv202c);
        rig.write("ab");
        rig.display.set_lock(lock).unwrap();
        assert_eq!(rig.write("XY"), "ab|");
        rig.display.set_lock(Lock::NONE).unwrap();
        assert_eq!(rig.write("ef"), "ab  ef|");
    }
}

#[test]
fn text_goes_on_in_place_under_a_lock_of_the_commands() {
    let mut rig = on_i2c(MoiAv202c);
    rig.write("ab");
    rig.display.set_lock(Lock::COMMANDS).unwrap();
    assert_eq!(rig.write("cd"), "abcd|");
}

#[test]
fn restoring_the_modes_mends_a_restart() {
    let mut rig = on_serial(MouAl202);
    rig.display.set_line_wrap(false).unwrap();
    rig.display.set_brightness(Brightness::MIN).unwrap();
    rig.display.set_contrast(9).unwrap();
    rig.display.set_gpo(2, true).unwrap();
    let before = rig.matrix_orbital().settings;
    rig.power_cycle();
    rig.display.restore_modes().unwrap();
    assert_eq!(rig.matrix_orbital().settings, before);
}
