//! A micro:bit V1 greets on a serial Matrix Orbital module, and shows its firmware version.

#![no_std]
#![no_main]

use embedded_hal::delay::DelayNs;
use nrf51_hal::gpio::{Level, p0};
use nrf51_hal::uart::{Baudrate, Parity, Pins, Uart};
use nrf51_hal::{Clocks, Timer, pac};
use panic_halt as _;
use serial_display::model::MouAl202;
use serial_display::transport::{QueryTransport, SerialTransport};
use serial_display::{Display, Error};

#[cortex_m_rt::entry]
fn main() -> ! {
    let chip = pac::Peripherals::take().unwrap();
    // The internal oscillator is too inexact for a UART.
    let _clocks = Clocks::new(chip.CLOCK).enable_ext_hfosc();

    let gpio = p0::Parts::new(chip.GPIO);
    let pins = Pins {
        txd: gpio.p0_03.into_push_pull_output(Level::High).degrade(), // ring 0
        rxd: gpio.p0_02.into_floating_input().degrade(),              // ring 1
        cts: None,
        rts: None,
    };
    let uart = Uart::new(chip.UART0, pins, Parity::EXCLUDED, Baudrate::BAUD19200);
    let transport = SerialTransport::new(uart, Timer::new(chip.TIMER0)).with_baud_rate(19_200);
    let mut display = Display::new(transport, MouAl202);

    // The module may start later than the micro:bit, or be plugged in afterwards.
    let mut timer = Timer::new(chip.TIMER1);
    while greet(&mut display).is_err() {
        timer.delay_ms(1_000);
    }
    loop {
        cortex_m::asm::wfi();
    }
}

fn greet<I: QueryTransport>(display: &mut Display<I, MouAl202>) -> Result<(), Error<I::Error>> {
    display.init()?;
    display.write_str("Grüezi, micro:bit!\n")?;
    match display.read_version() {
        Ok(version) => write!(display, "Firmware {version}"),
        Err(error) => {
            display.write_str("No answer on ring 1")?;
            Err(error)
        }
    }
}
