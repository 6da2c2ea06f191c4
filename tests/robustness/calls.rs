//! Every call of the driver, with random arguments.

use std::time::Duration;

use fastrand::Rng;
use serial_display::charset::{CodeTable, InternationalSet};
use serial_display::emulator::{Delay, Emulator, I2cBus};
use serial_display::matrix_orbital::{BarDirection, BarWidth, FactorySet, Lock, Setting};
use serial_display::model::{Gu140x16j, HasBanks, Model, MouAl202};
use serial_display::noritake::*;
use serial_display::{Brightness, CustomChar};

use super::Display;
use super::transport::{Address, I2cTransport, QueryTransport, Transport};
use crate::pictures::{DotFrames, Expected, TextFrames, shape_rows};
use crate::rig::{Outcome, Rig};

pub struct Bench<I, M: Model> {
    module: Emulator,
    connect: fn(&Emulator) -> I,
    calls: Vec<Call<I, M>>,
    display: Display<I, M>,
    text: TextFrames<M>,
    dots: DotFrames,
    expected: Expected,
}

type Call<I, M> = (
    &'static str,
    fn(&mut Bench<I, M>, &mut Rng, usize) -> Outcome,
);

impl<I: Transport + 'static, M: Model + 'static> Bench<I, M> {
    pub fn boxed(
        model: M,
        connect: fn(&Emulator) -> I,
        own_calls: Vec<Call<I, M>>,
    ) -> Box<dyn Rig> {
        let module = Emulator::new(model);
        let display = Display::new(connect(&module), model);
        let calls = common().into_iter().chain(own_calls).collect();
        let (text, dots, expected) = (
            TextFrames::new(model),
            DotFrames::new(),
            Expected::Cells(vec![]),
        );
        Box::new(Self {
            module,
            connect,
            calls,
            display,
            text,
            dots,
            expected,
        })
    }
}

impl<I: Transport, M: Model> Rig for Bench<I, M> {
    fn module(&self) -> &Emulator {
        &self.module
    }

    fn calls(&self) -> Vec<&'static str> {
        self.calls.iter().map(|call| call.0).collect()
    }

    fn call(&mut self, name: &str, seed: u64, polls: usize) -> Outcome {
        let call = self.calls.iter().find(|call| call.0 == name).expect(name).1;
        call(self, &mut Rng::with_seed(seed), polls)
    }

    fn expected(&self) -> &Expected {
        &self.expected
    }

    fn restart_controller(&mut self, assume_initialized: bool) {
        let new = if assume_initialized {
            Display::assume_initialized
        } else {
            Display::new
        };
        self.display = new((self.connect)(&self.module), self.display.model());
    }
}

/// Each entry is a method of the display, with any statement that has to come first.
macro_rules! calls {
    (|$bench:ident, $rng:ident| $($({$first:stmt})? $method:ident $(as $name:ident)? ($($argument:expr),*);)*) => {
        vec![$((
            [$(stringify!($name),)? stringify!($method)][0],
            (|$bench, $rng, polls| {
                let _ = &$rng;
                $($first)?
                Outcome::of(drive!($bench.display.$method($($argument),*), polls))
            }) as fn(&mut Bench<_, _>, &mut Rng, usize) -> Outcome,
        )),*]
    };
}

fn pick<T, const N: usize>(rng: &mut Rng, choices: [T; N]) -> T {
    rng.choice(choices).unwrap()
}

fn shape(rng: &mut Rng) -> CustomChar {
    CustomChar::from_rows(shape_rows(rng.u8(0..12))).unwrap()
}

fn millis(rng: &mut Rng, most: u64) -> Duration {
    Duration::from_millis(rng.u64(14..=most))
}

fn text(rng: &mut Rng) -> &'static str {
    pick(
        rng,
        [
            "3b@",
            "Grüße\r\nЖ €ｱ\x01",
            "a row and more: 0123456789",
            "þ\x1B\x0C\x10i\n",
        ],
    )
}

/// After a lone prefix, each of these would store something, move the module or block it.
pub fn hostile(seed: u64) -> &'static [u8] {
    const TEXTS: [&[u8]; 8] = [
        b"3b",
        b"@ruined",
        b"\xCB\xF5\xA0\x50",
        b"\x93\x01",
        b"W\x03",
        b"\x91\x01",
        b"\x28\x61\x01\xFF",
        b"\xFE3b\x1F\x28\x61\x40\x00",
    ];
    TEXTS[seed as usize % TEXTS.len()]
}

fn common<I: Transport, M: Model>() -> Vec<Call<I, M>> {
    calls! { |b, r|
        init();
        restore_modes();
        clear();
        home();
        set_cursor(r.u8(0..16), r.u8(0..2));
        move_cursor_left();
        move_cursor_right();
        set_cursor_visible(r.bool());
        write_str(text(r));
        write_bytes(hostile(r.get_seed()));
        write_fmt(format_args!("{:>5} °C", r.i8(..)));
        define_custom_char(r.u8(0..8), shape(r));
        set_brightness(Brightness::fraction(pick(r, [0, 100, 254]), 255));
        turn_on();
        turn_off();
        { b.expected = b.text.draw(r) } flush(&mut b.text.screen);
        { b.expected = b.text.draw(r) } restore(&mut b.text.screen);
    }
}

fn matrix_orbital<I: QueryTransport, M: HasBanks>() -> Vec<Call<I, M>> {
    calls! { |b, r|
        set_line_wrap(r.bool());
        set_auto_scroll(r.bool());
        set_block_cursor(r.bool());
        turn_on_for(Duration::from_secs(5_400));
        set_gpo(r.u8(1..=3), r.bool());
        load_factory_set(pick(r, [FactorySet::HorizontalBars, FactorySet::MediumDigits]));
        load_bank(r.u8(0..4));
        draw_horizontal_bar(r.u8(0..8), r.u8(0..2), BarDirection::Right, r.u8(0..40));
        draw_vertical_bar(r.u8(0..16), pick(r, [BarWidth::Narrow, BarWidth::Wide]), r.u8(0..=16));
        draw_medium_digit(r.u8(0..16), 0, r.u8(0..10));
        read_version();
        read_module_type();
        read_customer_data();
        remember(pick(r, [Setting::BlockCursor(true), Setting::On, Setting::Gpo { number: 1, on: true }]));
        save_brightness(Brightness::percent(r.u8(0..=100)));
        save_startup_screen(pick(r, ["Hello", "3b\n@"]));
        save_startup_bytes(b"\x01\xFE");
        save_startup_char(r.u8(0..8), shape(r));
        save_bank_char(r.u8(0..4), r.u8(0..8), shape(r));
        save_startup_gpo(r.u8(1..=3), r.bool());
        save_customer_data(b"\xFE3b\xFE@ 16 bytes \xFE");
        set_lock(Lock::NONE);
        save_lock(pick(r, [Lock::NONE, Lock::ADDRESS]));
    }
}

pub fn lcd<I: QueryTransport>() -> Vec<Call<I, MouAl202>> {
    let own: Vec<Call<I, MouAl202>> = calls! { |b, r|
        set_contrast(pick(r, [100, 254]));
        save_contrast(r.u8(..));
    };
    matrix_orbital().into_iter().chain(own).collect()
}

pub fn over_i2c<M: HasBanks>() -> Vec<Call<I2cTransport<I2cBus, Delay>, M>> {
    // In 8 bits the last two are the opcodes of the start-up screen and the customer data.
    fn addresses() -> [Address; 4] {
        [0x28, 0x2E, 0x20, 0x1A].map(|address| Address::seven_bit(address).unwrap())
    }
    let own: Vec<Call<I2cTransport<I2cBus, Delay>, M>> = calls! { |b, r|
        change_address(addresses()[r.get_seed() as usize % 4]);
        find_address(&addresses());
    };
    matrix_orbital().into_iter().chain(own).collect()
}

pub fn noritake<I: Transport>() -> Vec<Call<I, Gu140x16j>> {
    // As commands, these columns would block the module, scroll it and turn it off.
    fn image() -> Image<'static> {
        let data =
            b"\x1F\x28\x61\x01\xFF\x1F\x28\x61\x10\x02\x00\x01\x00\x00\x1F\x28\x61\x40\x00\x41";
        Image::from_columns(Dots(10), Dots(16), data).unwrap()
    }
    fn window(rng: &mut Rng) -> Window {
        pick(rng, [Window::One, Window::Four])
    }
    calls! { |b, r|
        { b.expected = b.dots.draw(r) } flush as flush_canvas(&mut b.dots.canvas);
        set_cursor_dots(Dots(r.u16(0..512)), Rows(r.u8(0..2)));
        set_text_mode(pick(r, [TextMode::Overwrite, TextMode::VerticalScroll, TextMode::HorizontalScroll]));
        set_text_scroll_speed(r.u8(0..3));
        set_reverse(r.bool());
        set_mixing(pick(r, [Mixing::Replace, Mixing::And, Mixing::Xor]));
        set_font_width(pick(r, [FontWidth::Fixed6, FontWidth::Fixed7, FontWidth::ProportionalLoose]));
        set_magnification(r.u8(1..=4), r.u8(1..=2));
        set_international_set(pick(r, [InternationalSet::America, InternationalSet::Sweden]));
        set_code_table(pick(r, [CodeTable::Katakana, CodeTable::Pc866]));
        set_download_chars_enabled(r.bool());
        define_download_chars(r.u8(b'W'..b']'), &[DownloadChar::Narrow([0x1F; 5]), DownloadChar::Wide([0x0C; 7])]);
        delete_download_char(pick(r, [b'W', b'[', 0xC8]));
        define_window(window(r), Dots(r.u16(0..100)), Rows(0), Dots(r.u16(28..60)), Rows(2));
        cancel_window(window(r));
        select_window(window(r));
        select_base_window();
        set_screen_mode(pick(r, [ScreenMode::Display, ScreenMode::All]));
        draw_image_at_cursor(&image());
        draw_image(Dots(r.u16(0..28)), Dots(r.u16(0..16)), &image());
        draw_text(Dots(r.u16(0..28)), Dots(r.u16(0..16)), text(r), TextStyle::Reversed);
        append_text("é Ж", TextStyle::Normal);
        copy_dots((Dots(0), Dots(0)), (Dots(r.u16(40..400)), Dots(4)), (Dots(40), Dots(8)));
        wait(millis(r, 1_000));
        scroll(pick(r, [ScrollDirection::Left, ScrollDirection::Right]), Dots(r.u16(1..4)), pick(r, [1, 3, 4, 257]), millis(r, 14));
        scroll as jump(ScrollDirection::Left, Dots(r.u16(1..512)), 1, Duration::ZERO);
        step_ticker(&mut Ticker::text(Gu140x16j, "Ж"));
        blink(BlinkPattern::Blank, millis(r, 100), millis(r, 100), r.u8(1..4));
        start_blinking(BlinkPattern::Reversed, millis(r, 100), millis(r, 100));
        stop_blinking();
        start_screen_saver(ScreenSaver::AllOn);
    }
}
