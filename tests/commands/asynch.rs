//! Blocking and async do the same, call for call.

use embassy_futures::block_on;
use serial_display::charset::{CodeTable, InternationalSet};
use serial_display::emulator::Emulator;
use serial_display::matrix_orbital::{BarDirection, BarWidth, FactorySet, Lock, Setting};
use serial_display::model::{Gu140x16j, MoiAv202c, MouAl202};
use serial_display::noritake::{BlinkPattern, Dots, DownloadChar, FontWidth, Mixing, Rows};
use serial_display::noritake::{ScreenMode, ScreenSaver, ScrollDirection, TextMode, TextStyle};
use serial_display::noritake::{Ticker, Window};
use serial_display::transport::Address;
use serial_display::{Brightness, Canvas, Screen};

use crate::support::{FLAG, columns, millis};

/// Compiles only for a future that can move to another thread.
fn run_sendable<F: Future + Send>(future: F) -> F::Output {
    block_on(future)
}

/// Makes each call of `script` on a display of either flavour, and compares the results and the
/// bytes. `transport` is built twice, with the flavour's own types in scope.
macro_rules! compare {
    ($model:expr, |$module:ident| $transport:expr, $($script:ident),*) => {{
        let modules = [Emulator::new($model), Emulator::new($model)];
        let mut blocking = {
            use serial_display::{Display, transport::*};
            let $module = &modules[0];
            Display::new($transport, $model)
        };
        let mut asynch = {
            use serial_display::asynch::{Display, transport::*};
            let $module = &modules[1];
            Display::new($transport, $model)
        };
        $($script!(blocking, asynch, modules, $model);)*

        // The async side formats this in pieces, some of which end between a letter and its accent.
        let (text, last) = ("ge\u{301}ants °\r\n".repeat(100), 7);
        write!(blocking, "{text}{last:>150}").unwrap();
        block_on(write!(asynch, "{text}{last:>150}")).unwrap();
        assert_eq!(modules[0].received(), modules[1].received());
        assert_eq!(modules[0].status(), modules[1].status());
        assert_eq!(modules.map(|module| module.incidents()), [[], []]);
    }};
}

macro_rules! calls {
    ($blocking:ident, $asynch:ident, $modules:ident: $($method:ident $arguments:tt;)*) => {$(
        let results = ($blocking.$method $arguments.unwrap(), run_sendable($asynch.$method $arguments).unwrap());
        let [first, second] = $modules.each_ref().map(Emulator::take_received);
        assert!(!first.is_empty(), stringify!($method));
        assert_eq!((results.0, first), (results.1, second), stringify!($method));
    )*};
}

macro_rules! common {
    ($blocking:ident, $asynch:ident, $modules:ident, $model:expr) => {
        calls! { $blocking, $asynch, $modules:
            init(); write_str("Grüße\nЖ €"); write_bytes(b"raw\r\n\xB2");
            set_cursor(3, 1); move_cursor_left(); move_cursor_right(); home();
            set_cursor_visible(true); define_custom_char(1, FLAG);
            set_brightness(Brightness::percent(40)); turn_off(); turn_on(); restore_modes();
            flush(&mut Screen::new($model)); restore(&mut Screen::new($model)); clear();
        }
    };
}

macro_rules! matrix_orbital {
    ($blocking:ident, $asynch:ident, $modules:ident, $model:expr) => {
        calls! { $blocking, $asynch, $modules:
            set_line_wrap(false); set_auto_scroll(true); set_block_cursor(true);
            turn_on_for(millis(600_000)); set_gpo(2, true);
            draw_horizontal_bar(1, 1, BarDirection::Right, 33);
            draw_vertical_bar(0, BarWidth::Narrow, 9); draw_medium_digit(4, 0, 2);
            load_factory_set(FactorySet::HorizontalBars); save_bank_char(1, 2, FLAG); load_bank(1);
            save_startup_char(0, FLAG); save_startup_screen("Hi"); save_startup_bytes(b"\x00");
            save_startup_gpo(1, true); save_brightness(Brightness::MIN);
            remember(Setting::LineWrap(true)); save_customer_data(b"0123456789ABCDEF");
            read_customer_data(); read_version(); read_module_type();
            set_lock(Lock::ADDRESS); save_lock(Lock::NONE);
        }
    };
}

macro_rules! address {
    ($blocking:ident, $asynch:ident, $modules:ident, $model:expr) => {
        let moved = Address::seven_bit(0x2E).unwrap();
        calls! { $blocking, $asynch, $modules:
            change_address(moved); find_address(&[Address::DEFAULT, moved]);
        }
    };
}

macro_rules! contrast {
    ($blocking:ident, $asynch:ident, $modules:ident, $model:expr) => {
        calls! { $blocking, $asynch, $modules: set_contrast(90); save_contrast(91); }
    };
}

macro_rules! noritake {
    ($blocking:ident, $asynch:ident, $modules:ident, $model:expr) => {
        let (image, tick) = (columns(16, &[0xA5; 400]), millis(14));
        calls! { $blocking, $asynch, $modules:
            set_cursor_dots(Dots(9), Rows(0)); set_reverse(true); set_mixing(Mixing::Xor);
            set_font_width(FontWidth::Fixed6); set_magnification(2, 1);
            set_international_set(InternationalSet::Sweden); set_code_table(CodeTable::Pc866);
            define_download_chars(b'a', &[DownloadChar::Wide([0x55; 7]); 9]);
            set_download_chars_enabled(true); delete_download_char(b'b');
            draw_image_at_cursor(&image); draw_image(Dots(3), Dots(0), &image);
            scroll(ScrollDirection::Right, Dots(3), 9, tick);
            draw_text(Dots(5), Dots(3), "Ж é", TextStyle::Reversed);
            append_text("ｱ", TextStyle::Normal);
            copy_dots((Dots(0), Dots(0)), (Dots(200), Dots(1)), (Dots(90), Dots(9)));
            define_window(Window::Two, Dots(7), Rows(0), Dots(70), Rows(2));
            select_window(Window::Two); set_text_mode(TextMode::HorizontalScroll);
            set_text_scroll_speed(2); write_str("this text scrolls");
            select_base_window(); cancel_window(Window::Two); set_screen_mode(ScreenMode::All);
            wait(millis(500)); blink(BlinkPattern::Blank, tick, tick, 2);
            start_blinking(BlinkPattern::Reversed, tick, tick); stop_blinking();
            start_screen_saver(ScreenSaver::AllOn);
            step_ticker(&mut Ticker::text($model, "news")); flush(&mut Canvas::new($model));
        }
    };
}

#[test]
fn a_matrix_orbital_gets_the_same_bytes_on_i2c() {
    compare!(
        MoiAv202c,
        |module| I2cTransport::new(module.i2c(), module.delay()),
        common,
        matrix_orbital,
        address
    );
}

#[test]
fn a_matrix_orbital_gets_the_same_bytes_on_serial() {
    compare!(
        MouAl202,
        |module| SerialTransport::new(module.serial(), module.delay()),
        common,
        matrix_orbital,
        contrast
    );
}

#[test]
fn a_noritake_gets_the_same_bytes_on_serial() {
    compare!(
        Gu140x16j,
        |module| SerialTransport::new(module.serial().with_baud_rate(115_200), module.delay())
            .with_busy_pin(module.busy_pin(), BusyLevel::Low)
            .with_reset_pin(module.reset_pin()),
        common,
        noritake
    );
}

#[test]
fn a_noritake_gets_the_same_bytes_in_parallel() {
    compare!(
        Gu140x16j,
        |module| ParallelTransport::new(module.data_bus(), module.write_pin(), module.delay())
            .with_status_read(module.read_pin()),
        common,
        noritake
    );
}
