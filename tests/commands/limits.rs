//! Both sides of every bound: the error names the argument and its range, and nothing is sent.

use serial_display::Argument::*;
use serial_display::matrix_orbital::{BarDirection, BarWidth, Setting};
use serial_display::model::{MoiAv162, MoiAv202c, MouAl202};
use serial_display::noritake::{self, BlinkPattern::Blank, Dots, DownloadChar, Image};
use serial_display::noritake::{ScrollDirection::Left, TextStyle::Normal, Window::One};
use serial_display::{Brightness as Share, transport};

use crate::support::{FLAG, columns, millis, on_i2c, on_serial, vfd};

#[test]
fn cells_slots_and_brightness() {
    on_i2c(MoiAv162).limits(Column, 0..=15, |d, n| d.set_cursor(n, 0));
    macro_rules! check {
        ($($rig:expr),*) => {$(
            let mut rig = $rig;
            rig.limits(Column, 0..=19, |d, n| d.set_cursor(n, 0));
            rig.limits(Row, 0..=1, |d, n| d.set_cursor(0, n));
            rig.limits(Slot, 0..=7, |d, n| d.define_custom_char(n, FLAG));
            rig.limits(Brightness, 0..=100, |d, n| d.set_brightness(Share::percent(n)));
            rig.limits(BrightnessScale, 1..=255, |d, n| d.set_brightness(Share::fraction(0, n)));
        )*};
    }
    check!(on_i2c(MoiAv202c), on_serial(MouAl202), vfd());
}

#[test]
fn bars_and_digits() {
    use BarDirection::{Left, Right};
    let mut rig = on_i2c(MoiAv162);
    rig.limits(Column, 0..=15, |d, n| d.draw_horizontal_bar(n, 0, Right, 5));
    rig.limits(Row, 0..=1, |d, n| d.draw_horizontal_bar(0, n, Right, 5));
    rig.limits(BarLength, 0..=80, |d, n| {
        d.draw_horizontal_bar(0, 0, Right, n)
    });
    rig.limits(BarLength, 0..=65, |d, n| {
        d.draw_horizontal_bar(3, 0, Right, n)
    });
    rig.limits(BarLength, 0..=20, |d, n| {
        d.draw_horizontal_bar(3, 0, Left, n)
    });
    rig.limits(Column, 0..=15, |d, n| {
        d.draw_vertical_bar(n, BarWidth::Wide, 1)
    });
    rig.limits(BarLength, 0..=16, |d, n| {
        d.draw_vertical_bar(0, BarWidth::Wide, n)
    });
    rig.limits(Column, 0..=15, |d, n| d.draw_medium_digit(n, 0, 0));
    rig.limits(Row, 0..=0, |d, n| d.draw_medium_digit(0, n, 0));
    rig.limits(Digit, 0..=9, |d, n| d.draw_medium_digit(0, 0, n));
}

#[test]
fn matrix_orbital_settings_and_saves() {
    on_serial(MouAl202).limits(Bank, 0..=4, |d, n| d.load_bank(n));
    let mut rig = on_i2c(MoiAv162);
    rig.limits(Bank, 0..=3, |d, n| d.load_bank(n));
    rig.limits(Bank, 0..=3, |d, n| d.save_bank_char(n, 0, FLAG));
    rig.limits(Slot, 0..=7, |d, n| d.save_bank_char(0, n, FLAG));
    rig.limits(Slot, 0..=7, |d, n| d.save_startup_char(n, FLAG));
    rig.limits(Gpo, 1..=3, |d, n| d.set_gpo(n, true));
    rig.limits(Gpo, 1..=3, |d, n| Ok(d.gpo(n).map(drop)?));
    rig.limits(Gpo, 1..=3, |d, n| d.save_startup_gpo(n, true));
    rig.limits(Gpo, 1..=3, |d, number| {
        d.remember(Setting::Gpo { number, on: true })
    });
    rig.limits(Brightness, 0..=100, |d, n| {
        d.save_brightness(Share::percent(n))
    });
    rig.limits(Timeout, 1..=5_400_000, |d, n| d.turn_on_for(millis(n)));
    rig.limits(Timeout, 1..=5_400_000, |d, n| {
        d.remember(Setting::OnFor(millis(n)))
    });
    rig.limits(StartupRows, 0..=2, |d, n| {
        d.save_startup_screen(&"a\n".repeat(n))
    });
    rig.limits(StartupRows, 0..=2, |d, n: usize| {
        d.save_startup_bytes(&vec![b'a'; n * 16])
    });
    rig.limits(Address, 0x08..=0x77, |d, n| {
        d.change_address(transport::Address::seven_bit(n)?)
    });
    rig.limits(AddressCount, 1..=127, |d, n| {
        d.find_address(&vec![d.address(); n]).map(drop)
    });
}

#[test]
fn noritake_text() {
    let blank = DownloadChar::Narrow([0; 5]);
    let mut rig = vfd();
    rig.limits(X, 0..=511, |d, n| {
        d.set_cursor_dots(Dots(n), noritake::Rows(0))
    });
    rig.limits(Row, 0..=1, |d, n| {
        d.set_cursor_dots(Dots(0), noritake::Rows(n))
    });
    rig.limits(ScrollSpeed, 0..=31, |d, n| d.set_text_scroll_speed(n));
    rig.limits(MagnificationX, 1..=4, |d, n| d.set_magnification(n, 1));
    rig.limits(MagnificationY, 1..=2, |d, n| d.set_magnification(1, n));
    rig.limits(DownloadChars, 1..=16, |d, n| {
        d.define_download_chars(0x20, &vec![blank; n])
    });
    rig.limits(Code, 0x20..=0xFF, |d, n| d.delete_download_char(n));
    vfd().limits(Code, 0x20..=0xFE, |d, n| {
        d.define_download_chars(n, &[blank; 2])
    });
}

#[test]
fn noritake_effects() {
    let (mut rig, tick) = (vfd(), millis(14));
    rig.limits(Time, 0..=127_500, |d, n| d.wait(millis(n)));
    rig.limits(Step, 0..=511, |d, n| d.scroll(Left, Dots(n), 1, tick));
    rig.limits(Count, 1..=65_535, |d, n| {
        d.scroll(Left, Dots(1), n, millis(0))
    });
    rig.limits(Time, 0..=3_570, |d, n| {
        d.scroll(Left, Dots(1), 1, millis(n))
    });
    rig.limits(Count, 1..=255, |d, n| d.blink(Blank, tick, tick, n));
    rig.limits(Time, 7..=3_570, |d, n| d.blink(Blank, millis(n), tick, 1));
    rig.limits(Time, 7..=3_570, |d, n| {
        d.start_blinking(Blank, tick, millis(n))
    });
}

#[test]
fn noritake_graphics() {
    let (mut rig, zero, dot) = (vfd(), Dots(0), columns(1, &[0x80]));
    rig.limits(X, 0..=511, |d, n| d.draw_image(Dots(n), zero, &dot));
    rig.limits(Y, 0..=15, |d, n| d.draw_image(zero, Dots(n), &dot));
    rig.limits(X, 0..=511, |d, n| d.draw_text(Dots(n), zero, "a", Normal));
    rig.limits(Y, 0..=15, |d, n| d.draw_text(zero, Dots(n), "a", Normal));
    rig.refuses("width in dots is 513, but must be 1 to 512", |d| {
        d.draw_image(zero, zero, &columns(8, &[0; 513]))
    });
    rig.refuses("height in dots is 17, but must be 1 to 16", |d| {
        d.draw_image(zero, zero, &columns(17, &[0; 3]))
    });
    rig.refuses(
        "image height beyond whole rows of 8 dots is 1, but must be 0",
        |d| d.draw_image_at_cursor(&dot),
    );

    let (origin, one) = ((zero, zero), (Dots(1), Dots(1)));
    rig.limits(X, 0..=511, |d, n| {
        d.copy_dots((Dots(n), Dots(1)), origin, one)
    });
    rig.limits(Y, 0..=15, |d, n| {
        d.copy_dots(origin, (Dots(1), Dots(n)), one)
    });
    rig.limits(Width, 1..=12, |d, n| {
        d.copy_dots(origin, (Dots(500), zero), (Dots(n), Dots(1)))
    });
    rig.limits(Height, 1..=6, |d, n| {
        d.copy_dots((Dots(9), Dots(10)), origin, (Dots(1), Dots(n)))
    });
    rig.limits(Overlap, 0..=0, |d, n: u16| {
        d.copy_dots(origin, (Dots(4), zero), (Dots(4 + n), Dots(1)))
    });
}

#[test]
fn an_image_has_to_match_its_size() {
    let made = |width, height, length| {
        let data = vec![0; length];
        [Image::from_columns, Image::from_rows].map(|new| {
            let error = new(Dots(width), Dots(height), &data).err();
            error.map(|error| (error.argument(), error.range()))
        })
    };
    assert_eq!(made(3, 9, 6), [None, Some((ImageLength, 9..=9))]);
    assert_eq!(made(3, 9, 9), [Some((ImageLength, 6..=6)), None]);
    assert_eq!(made(8, 64, 64), [None, None]);
    assert_eq!(made(8, 65, 65)[1], Some((Height, 1..=64)));
    assert_eq!(made(1, 0, 0)[0], Some((Height, 1..=64)));
    assert_eq!(made(0, 1, 0)[0], Some((Width, 1..=65_535)));
}

#[test]
fn noritake_windows() {
    let mut rig = vfd();
    let define = |d: &mut serial_display::Display<_, _>, x, row, width, height| {
        let (row, height) = (noritake::Rows(row), noritake::Rows(height));
        d.define_window(One, Dots(x), row, Dots(width), height)
    };
    rig.limits(X, 0..=511, |d, n| define(d, n, 0, 1, 1));
    rig.limits(Row, 0..=1, |d, n| define(d, 0, n, 1, 1));
    rig.limits(Rows, 1..=2, |d, n| define(d, 0, 0, 1, n));
    rig.limits(Rows, 1..=1, |d, n| define(d, 0, 1, 1, n));
    rig.limits(Width, 1..=30, |d, n| define(d, 482, 1, n, 1));

    rig.display.select_window(One).unwrap();
    rig.limits(Column, 0..=3, |d, n| d.set_cursor(n, 0));
    rig.limits(Row, 0..=0, |d, n| d.set_cursor(0, n));
    rig.limits(X, 0..=29, |d, n| {
        d.set_cursor_dots(Dots(n), noritake::Rows(0))
    });
    rig.limits(Y, 0..=7, |d, n| d.draw_text(Dots(0), Dots(n), "a", Normal));
}
