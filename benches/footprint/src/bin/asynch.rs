//! The first row, async, with a minimal poll loop

#![no_std]
#![no_main]

use core::hint::black_box;
use core::pin::pin;

use footprint::{Failure, Port, firmware, poll_to_end};
use serial_display::asynch::{Display, transport::I2cTransport};
use serial_display::{Error, model::MoiAv202c};

firmware!(poll_to_end(pin!(run())));

async fn run() -> Result<(), Error<Failure>> {
    let mut display = Display::new(I2cTransport::new(Port, Port), MoiAv202c);
    display.init().await?;
    display.set_cursor(0, 1).await?;
    display.write_bytes(black_box(b"HELLO".as_slice())).await
}
