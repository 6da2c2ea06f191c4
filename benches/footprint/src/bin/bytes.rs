//! MOI: `init`, `set_cursor`, `write_bytes`

#![no_std]
#![no_main]

use core::hint::black_box;

use footprint::{Failure, Port, firmware};
use serial_display::{Display, Error, model::MoiAv202c, transport::I2cTransport};

firmware!(run());

#[inline(always)]
fn run() -> Result<(), Error<Failure>> {
    let mut display = Display::new(I2cTransport::new(Port, Port), MoiAv202c);
    display.init()?;
    display.set_cursor(0, 1)?;
    display.write_bytes(black_box(b"HELLO".as_slice()))
}
