//! Matrix Orbital settings, the EEPROM, locks and queries.

use std::time::Duration;

use serial_display::model::{MoiAv162, MoiAv202c, MouAl202};

use crate::support::{Shorthands, fed, unknown};

#[test]
fn a_new_module_is_at_full_brightness() {
    assert_eq!(fed(MoiAv202c, "").status().brightness, 3);
    assert_eq!(fed(MoiAv162, "").status().brightness, 0);
    assert_eq!(fed(MouAl202, "").status().brightness, 255);
}

#[test]
fn each_switch_goes_both_ways() {
    let module = fed(MouAl202, "");
    let switches = |script| {
        let set = module.run(script).matrix_orbital().settings;
        [
            set.wrap,
            set.auto_scroll,
            set.underline_cursor,
            set.block_cursor,
            set.on,
            set.gpos[1],
        ]
    };
    assert_eq!(
        switches("FE 44 FE 4A FE 46"),
        [false, true, true, false, false, false]
    );
    assert_eq!(
        switches("FE 52 FE 53 FE 57 02"),
        [false, false, true, true, false, true]
    );
    assert_eq!(
        switches("FE 43 FE 4B FE 42 00"),
        [true, false, false, true, true, true]
    );
    assert_eq!(
        switches("FE 51 FE 54 FE 56 02"),
        [true, true, false, false, true, false]
    );
    assert_eq!(module.eeprom_writes(), 0);
}

#[test]
fn only_remembered_settings_survive_a_power_cycle() {
    let module = fed(MouAl202, "FE 99 10 FE 93 01 FE 50 20 FE 44 'x'");
    assert_eq!(module.eeprom_writes(), 2);
    module.power_cycle();
    let status = module.matrix_orbital();
    assert_eq!(
        (status.settings.brightness, status.settings.contrast),
        (255, Some(0x20))
    );
    assert!(!status.settings.wrap && !status.remember);
    assert_eq!(module.shown(), "|");
}

#[test]
fn any_non_zero_argument_turns_remember_on() {
    let module = fed(MouAl202, "FE 93 FE");
    assert!(module.matrix_orbital().remember);
    assert!(!module.run("FE 93 00").matrix_orbital().remember);
}

#[test]
fn opcode_91_saves_brightness_on_a_vfd_and_contrast_on_an_lcd() {
    let vfd = fed(MoiAv202c, "FE 91 01 FE 59 02").matrix_orbital();
    assert_eq!(
        (
            vfd.saved.brightness,
            vfd.settings.brightness,
            vfd.saved.contrast
        ),
        (1, 2, None)
    );
    let lcd = fed(MouAl202, "FE 91 01 FE 98 02").matrix_orbital();
    assert_eq!((lcd.saved.contrast, lcd.saved.brightness), (Some(1), 2));
    assert_eq!(lcd.settings, lcd.saved);
}

#[test]
fn commands_for_the_other_glass_are_unknown() {
    assert_eq!(
        fed(MoiAv202c, "FE 50 01 FE 99 01").incidents(),
        [unknown("FE 50 01"), unknown("FE 99 01")]
    );
    assert_eq!(fed(MouAl202, "FE 59 01").incidents(), [unknown("FE 59 01")]);
}

#[test]
fn a_time_out_switches_off_and_starts_again_at_power_up() {
    let module = fed(MoiAv202c, "FE 93 01 FE 42 02");
    module.advance(Duration::from_secs(119));
    assert!(module.status().on);
    module.advance(Duration::from_secs(1));
    assert!(!module.status().on);
    module.power_cycle();
    assert!(module.status().on);
    module.advance(Duration::from_secs(120));
    assert!(!module.status().on);
}

#[test]
fn a_power_up_state_leaves_the_output_as_it_is() {
    let module = fed(MoiAv202c, "FE C3 03 01");
    assert_eq!(module.matrix_orbital().settings.gpos, [false, false, false]);
    module.power_cycle();
    assert_eq!(module.matrix_orbital().settings.gpos, [false, false, true]);
}

#[test]
fn a_short_start_up_screen_swallows_what_follows() {
    let module = fed(
        MoiAv162,
        "FE 40 'Hello           world' FE 48 '         next'",
    );
    assert_eq!(
        (module.shown().as_str(), module.eeprom_writes()),
        ("next|", 1)
    );
    module.power_cycle();
    assert_eq!(module.shown(), "Hello|world▯H");
}

#[test]
fn a_torn_save_is_half_written() {
    let module = fed(MoiAv202c, "FE 34 '0123456789abcdef' FE 34 'XY'");
    module.power_cycle();
    assert_eq!(module.run("FE 35").take_reply(), b"XY23456789abcdef");
    assert_eq!(module.eeprom_writes(), 2);
}

#[test]
fn queries_answer_once() {
    let module = fed(MoiAv202c, "FE 36 FE 37");
    assert_eq!(module.take_reply(), [0x19, 0x50]);
    assert_eq!(module.take_reply(), []);
}

#[test]
fn each_lock_bit_stops_its_own_kind() {
    let after = |level| {
        let module = fed(
            MoiAv202c,
            &format!("FE CA F5 A0 {level} FE 33 52 FE 59 01 FE 4D 'x'"),
        );
        (
            module.matrix_orbital().i2c_address,
            module.status().brightness,
            module.shown(),
        )
    };
    assert_eq!(after("00"), (0x29, 1, " x|".into()));
    assert_eq!(after("08"), (0x28, 1, " x|".into()));
    assert_eq!(after("10"), (0x29, 3, " x|".into()));
    assert_eq!(after("40"), (0x28, 3, "x|".into()));
    assert_eq!(after("80"), (0x29, 1, "|".into()));
}

#[test]
fn a_locked_save_stores_nothing() {
    let module = fed(MoiAv202c, "FE CA F5 A0 10 FE 34 '0123456789abcdef'");
    assert_eq!(
        (
            module.matrix_orbital().customer_data,
            module.eeprom_writes()
        ),
        ([0; 16], 0)
    );
}

#[test]
fn only_a_saved_lock_survives_a_power_cycle() {
    let module = fed(MoiAv202c, "FE CB F5 A0 50 FE CA F5 A0 00");
    assert_eq!(
        (
            module.matrix_orbital().settings.lock,
            module.eeprom_writes()
        ),
        (0, 1)
    );
    module.power_cycle();
    assert_eq!(module.matrix_orbital().settings.lock, 0x50);
}
