//! Transports on a host's own ports.

use std::{thread, time::Duration};

use embedded_hal::{delay::DelayNs, i2c::I2c};
use embedded_io_adapters::std::FromStd;
use serial_display::transport::{I2cTransport, SerialTransport, Transport};

use crate::support::Outcome;

/// How long the operating system may refuse to take a byte.
const WRITE_TIMEOUT: Duration = Duration::from_secs(10);

/// A transport whose errors can be boxed, and whose pace the check can change.
pub trait Link: Transport + Sized + 'static {
    /// The name of the setting that `slowed` changes.
    const PACE_SETTING: &str;

    fn slowed(self, byte_time: Duration) -> Self;
}

impl<B: I2c + 'static, D: DelayNs + 'static> Link for I2cTransport<B, D> {
    const PACE_SETTING: &str = "with_pace";

    fn slowed(self, byte_time: Duration) -> Self {
        self.with_pace(byte_time)
    }
}

impl<P: embedded_io::Write + 'static, D: DelayNs + 'static> Link for SerialTransport<P, D> {
    const PACE_SETTING: &str = "with_byte_time";

    fn slowed(self, byte_time: Duration) -> Self {
        self.with_byte_time(byte_time)
    }
}

struct Sleep;

impl DelayNs for Sleep {
    fn delay_ns(&mut self, ns: u32) {
        thread::sleep(Duration::from_nanos(ns.into()));
    }
}

pub fn open_serial(path: &str, baud: u32) -> Outcome<impl Link + use<>> {
    let port = serialport::new(path, baud)
        .timeout(WRITE_TIMEOUT)
        .open()
        .map_err(|error| format!("cannot open the serial port {path:?}: {error}"))?;
    Ok(SerialTransport::new(FromStd::new(port), Sleep).with_baud_rate(baud))
}

#[cfg(target_os = "linux")]
pub fn open_i2c(
    path: &str,
    address: serial_display::transport::Address,
) -> Outcome<impl Link + use<>> {
    let bus = linux_embedded_hal::I2cdev::new(path)
        .map_err(|error| format!("cannot open the I2C bus {path:?}: {error}"))?;
    Ok(I2cTransport::new(bus, Sleep).with_address(address))
}
