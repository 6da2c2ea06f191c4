//! A Pico animates a Noritake with embedded-graphics, in parallel and reading its busy flag.

#![no_std]
#![no_main]

mod bus;
mod delay;

use core::convert::Infallible;

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_6X10};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle};
use embedded_graphics::text::Text;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{OutputPin, PinState};
use panic_halt as _;
use rp2040_hal::{Sio, Timer, Watchdog, clocks, gpio, pac};
use serial_display::model::Gu140x16j;
use serial_display::transport::ParallelTransport;
use serial_display::{Canvas, Display};

use bus::ShiftedBus;
use delay::RoundedUp;

const CRYSTAL_HZ: u32 = 12_000_000;
const FRAME_PAUSE_MS: u32 = 30;

/// How far the picture moves to the right, in dots.
const TRAVEL: i32 = 36;

#[unsafe(link_section = ".boot2")]
#[used]
static BOOT_LOADER: [u8; 256] = rp2040_boot2::BOOT_LOADER_W25Q080;

#[rp2040_hal::entry]
fn main() -> ! {
    let mut chip = pac::Peripherals::take().unwrap();
    let clocks = clocks::init_clocks_and_plls(
        CRYSTAL_HZ,
        chip.XOSC,
        chip.CLOCKS,
        chip.PLL_SYS,
        chip.PLL_USB,
        &mut chip.RESETS,
        &mut Watchdog::new(chip.WATCHDOG),
    )
    .unwrap();
    let mut delay = RoundedUp(Timer::new(chip.TIMER, &mut chip.RESETS, &clocks));
    let bank = Sio::new(chip.SIO).gpio_bank0;
    let pins = gpio::Pins::new(chip.IO_BANK0, chip.PADS_BANK0, bank, &mut chip.RESETS);

    // The strobes and the shifter come first, so that nothing else drives the data lines.
    let write_strobe = pins.gpio8.into_push_pull_output_in_state(PinState::High);
    let read_strobe = pins.gpio9.into_push_pull_output_in_state(PinState::High);
    let direction = pins.gpio10.into_push_pull_output_in_state(PinState::High);
    let bus = ShiftedBus {
        lines: [
            pins.gpio0.into_push_pull_output().into_dyn_pin(),
            pins.gpio1.into_push_pull_output().into_dyn_pin(),
            pins.gpio2.into_push_pull_output().into_dyn_pin(),
            pins.gpio3.into_push_pull_output().into_dyn_pin(),
            pins.gpio4.into_push_pull_output().into_dyn_pin(),
            pins.gpio5.into_push_pull_output().into_dyn_pin(),
            pins.gpio6.into_push_pull_output().into_dyn_pin(),
            pins.gpio7.into_push_pull_output().into_dyn_pin(),
        ],
        direction: direction.into_dyn_pin(),
        delay,
    };
    let transport = ParallelTransport::new(bus, write_strobe, delay).with_status_read(read_strobe);

    // No `init` is needed: the first call does its work.
    let mut display = Display::new(transport, Gu140x16j);
    let mut canvas = Canvas::new(Gu140x16j);
    let mut error_led = pins.gpio25.into_push_pull_output();
    loop {
        for step in -TRAVEL..TRAVEL {
            let Ok(()) = draw(&mut canvas, step.abs());
            // There is nothing to clean up after an error: the next flush recovers by itself.
            let has_failed = display.flush(&mut canvas).is_err();
            let Ok(()) = error_led.set_state(has_failed.into());
            delay.delay_ms(FRAME_PAUSE_MS);
        }
    }
}

fn draw(canvas: &mut Canvas<Gu140x16j>, left: i32) -> Result<(), Infallible> {
    canvas.clear(BinaryColor::Off)?;
    Circle::new(Point::new(left, 0), 16)
        .into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 1))
        .draw(canvas)?;
    let font = MonoTextStyle::new(&FONT_6X10, BinaryColor::On);
    Text::new("serial-display", Point::new(left + 20, 10), font).draw(canvas)?;
    Ok(())
}
