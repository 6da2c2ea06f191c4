//! A display wired to an emulated module, and what a call costs on that wire.

use std::fmt;
use std::time::Duration;

use serial_display::emulator::{Delay, Emulator, I2cBus, SerialPort};
use serial_display::model::Model;
use serial_display::transport::{I2cTransport, SerialTransport, Transport};
use serial_display::{Display, Error};

pub fn i2c(module: &Emulator) -> I2cTransport<I2cBus, Delay> {
    I2cTransport::new(module.i2c(), module.delay())
}

pub fn serial_at(baud: u32) -> impl Fn(&Emulator) -> SerialTransport<SerialPort, Delay> + Copy {
    move |module| {
        SerialTransport::new(module.serial().with_baud_rate(baud), module.delay())
            .with_baud_rate(baud)
    }
}

pub struct Cost {
    pub bytes: usize,
    /// Until the module has finished the last byte.
    pub time: Duration,
}

impl fmt::Display for Cost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let millis = self.time.as_secs_f64() * 1e3;
        f.pad(&format!("{} B, {millis:.1} ms", self.bytes))
    }
}

pub struct Wired<I, M: Model> {
    pub module: Emulator,
    display: Display<I, M>,
}

impl<I: Transport, M: Model> Wired<I, M> {
    pub fn new(model: M, connect: impl FnOnce(&Emulator) -> I) -> Self {
        let module = Emulator::new(model);
        let display = Display::new(connect(&module), model);
        Self { module, display }
    }

    /// Panics if `call` fails or troubles the module, since its figures would mean nothing.
    pub fn cost_of(
        &mut self,
        call: impl FnOnce(&mut Display<I, M>) -> Result<(), Error<I::Error>>,
    ) -> Cost {
        let start = self.module.elapsed();
        call(&mut self.display).unwrap();
        assert_eq!(self.module.incidents(), []);
        Cost {
            bytes: self.module.take_received().len(),
            time: self.module.elapsed() - start,
        }
    }
}
