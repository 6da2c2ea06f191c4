//! A Pico on Embassy shows one dashboard on two displays: an MOI-AV202C, which shares its I²C bus
//! with a temperature sensor, and a Noritake on a UART.

#![no_std]
#![no_main]

mod dashboard;
mod sensor;

use core::cell::Cell;

use embassy_embedded_hal::shared_bus::asynch::i2c::I2cDevice;
use embassy_executor::Spawner;
use embassy_futures::join::join3;
use embassy_rp::gpio::{Input, Pull};
use embassy_rp::peripherals::{I2C0, UART0};
use embassy_rp::{bind_interrupts, i2c, uart};
use embassy_sync::blocking_mutex::raw::NoopRawMutex;
use embassy_sync::mutex::Mutex;
use embassy_time::Delay;
use serial_display::asynch::transport::{BusyLevel, I2cTransport, SerialTransport};
use serial_display::model::{Gu140x16j, MoiAv202c};
use {defmt_rtt as _, panic_probe as _};

const NORITAKE_BAUD: u32 = 38_400;

bind_interrupts!(struct Irqs {
    I2C0_IRQ => i2c::InterruptHandler<I2C0>;
    UART0_IRQ => uart::BufferedInterruptHandler<UART0>;
});

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let chip = embassy_rp::init(Default::default());

    let mut config = i2c::Config::default();
    config.frequency = 100_000; // the most that an MOI takes
    let (scl, sda) = (chip.PIN_5, chip.PIN_4);
    let bus = Mutex::<NoopRawMutex, _>::new(i2c::I2c::new_async(chip.I2C0, scl, sda, Irqs, config));
    // The driver holds the bus for one byte at a time, so the sensor never waits for a whole frame.
    let moi = I2cTransport::new(I2cDevice::new(&bus), Delay);

    let mut config = uart::Config::default();
    config.baudrate = NORITAKE_BAUD;
    let mut tx_buffer = [0; 64];
    let port = uart::BufferedUartTx::new(chip.UART0, Irqs, chip.PIN_0, &mut tx_buffer, config);
    let noritake = SerialTransport::new(port, Delay)
        .with_baud_rate(NORITAKE_BAUD)
        // SBUSY is low when busy, and the RS-232 receiver inverts it.
        .with_busy_pin(Input::new(chip.PIN_1, Pull::None), BusyLevel::High);

    let celsius = Cell::new(None);
    join3(
        sensor::measure(I2cDevice::new(&bus), &celsius),
        dashboard::show("MOI", moi, MoiAv202c, &celsius),
        dashboard::show("Noritake", noritake, Gu140x16j, &celsius),
    )
    .await;
}
