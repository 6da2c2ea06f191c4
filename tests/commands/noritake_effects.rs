//! Noritake: brightness, power, waiting, scrolling, blinking and the screen savers.

use serial_display::Brightness;
use serial_display::noritake::ScrollDirection::{Left, Right};
use serial_display::noritake::{BlinkPattern, Dots, ScreenSaver};

use crate::support::{Shorthands, millis, vfd};

#[test]
fn brightness_is_in_eighths_and_outlasts_init() {
    let mut rig = vfd();
    rig.sends("1F 58 03", |d| d.set_brightness(Brightness::fraction(3, 8)));
    rig.display.init().unwrap();
    assert_eq!(rig.status().brightness, 3);
}

#[test]
fn power_stays_off_while_text_is_written() {
    let mut rig = vfd();
    rig.sends("1F 28 61 40 00", |d| d.turn_off());
    rig.write("dark");
    assert!(!rig.status().on);
    rig.sends("1F 28 61 40 01", |d| d.turn_on());
    assert!(rig.status().on);
}

#[test]
fn a_wait_is_in_half_seconds_and_over_when_the_call_returns() {
    let mut rig = vfd();
    for (time, code) in [
        (0, "00"),
        (249, "00"),
        (250, "01"),
        (2_200, "04"),
        (127_500, "FF"),
    ] {
        rig.sends(&format!("1F 28 61 01 {code}"), |d| d.wait(millis(time)));
    }
    let start = rig.elapsed();
    rig.display.wait(millis(2_000)).unwrap();
    assert!(!rig.is_busy());
    assert!((millis(2_000)..millis(2_400)).contains(&(rig.elapsed() - start)));
}

#[test]
fn a_scroll_shifts_by_two_bytes_a_dot() {
    let mut rig = vfd();
    rig.write("0123456789");
    rig.sends("1F 28 61 10 02 00 15 00 02", |d| {
        d.scroll(Left, Dots(1), 21, millis(28))
    });
    assert_eq!(rig.shown(), "3456789|");
    rig.sends("1F 28 61 10 FE 03 23 00 01", |d| {
        d.scroll(Right, Dots(1), 35, millis(20))
    });
    assert_eq!(rig.shown(), "  0123456789|");
    rig.sends("1F 28 61 10 18 01 02 01 00", |d| {
        d.scroll(Left, Dots(140), 258, millis(0))
    });
    assert_eq!(rig.noritake().viewport, (266, 0));
}

#[test]
fn a_counted_blink_is_over_when_the_call_returns() {
    let mut rig = vfd();
    rig.write("kept");
    for (pattern, code) in [
        (BlinkPattern::Steady, "00"),
        (BlinkPattern::Blank, "01"),
        (BlinkPattern::Reversed, "02"),
    ] {
        rig.sends(&format!("1F 28 61 11 {code} 0A 15 03"), |d| {
            d.blink(pattern, millis(140), millis(300), 3)
        });
        rig.display
            .blink(pattern, millis(140), millis(300), 3)
            .unwrap();
        assert!(!rig.is_busy());
    }
    assert_eq!(rig.shown(), "kept|");
}

#[test]
fn an_endless_blink_goes_on_behind_other_calls() {
    let mut rig = vfd();
    rig.sends("1F 28 61 11 02 05 0A 00", |d| {
        d.start_blinking(BlinkPattern::Reversed, millis(70), millis(140))
    });
    assert_eq!(rig.write("alarm"), "alarm|");
    let blink = rig.noritake().blink.unwrap();
    assert_eq!(
        (blink.reverse, blink.on, blink.off),
        (true, millis(70), millis(140))
    );
    rig.sends("1F 28 61 11 00 01 01 01", |d| d.stop_blinking());
    assert_eq!(rig.noritake().blink, None);
}

#[test]
fn a_screen_saver_lasts_until_the_next_call() {
    for (saver, code, running) in [
        (ScreenSaver::AllOff, "02", ScreenSaver::AllOff),
        (ScreenSaver::AllOn, "03", ScreenSaver::AllOn),
        (ScreenSaver::Alternating, "04", ScreenSaver::Alternating),
    ] {
        let mut rig = vfd();
        rig.sends(&format!("1F 28 61 40 {code}"), |d| {
            d.start_screen_saver(saver)
        });
        assert_eq!(rig.noritake().screen_saver, Some(running));
        rig.write("x");
        assert_eq!(rig.noritake().screen_saver, None);
    }
}

#[test]
fn a_screen_saver_is_not_ended_by_the_drivers_own_cursor_move() {
    let mut rig = vfd();
    rig.display.set_cursor_visible(true).unwrap();
    rig.scroll_left(7);
    rig.display.start_screen_saver(ScreenSaver::AllOff).unwrap();
    assert_eq!(rig.noritake().screen_saver, Some(ScreenSaver::AllOff));
}
