//! The other device on the I²C bus: a TMP102 or an LM75.

use core::cell::Cell;

use defmt::{Format, warn};
use embassy_time::Timer;
use embedded_hal_async::i2c::I2c;

const ADDRESS: u8 = 0x48;
const TEMPERATURE_REGISTER: u8 = 0;

/// Keeps `celsius` up to date, with `None` while the sensor does not answer.
pub async fn measure(mut i2c: impl I2c<Error: Format>, celsius: &Cell<Option<f32>>) -> ! {
    loop {
        let mut reply = [0; 2];
        let read = i2c.write_read(ADDRESS, &[TEMPERATURE_REGISTER], &mut reply);
        celsius.set(match read.await {
            // The high byte holds the whole degrees.
            Ok(()) => Some(f32::from(i16::from_be_bytes(reply)) / 256.0),
            Err(error) => {
                warn!("sensor: {}", error);
                None
            }
        });
        Timer::after_secs(1).await;
    }
}
