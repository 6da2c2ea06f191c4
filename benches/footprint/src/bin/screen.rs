//! A `Screen` dashboard with text and bars

#![no_std]
#![no_main]

use core::hint::black_box;

use footprint::{Failure, Port, firmware, get};
use serial_display::{
    Direction, Display, Error, Screen, model::MoiAv202c, transport::I2cTransport,
};

firmware!(run());

#[inline(always)]
fn run() -> Result<(), Error<Failure>> {
    let mut display = Display::new(I2cTransport::new(Port, Port), MoiAv202c);
    let mut screen = Screen::new(MoiAv202c);
    display.init()?;
    loop {
        screen.clear();
        screen.write_at(0, 0, black_box("Oven 180 °C"));
        screen.write_at(0, 1, black_box("Fan"));
        screen.draw_bar(12, 0, Direction::Right, 8, get() as u16);
        screen.draw_bar(4, 1, Direction::Right, 16, get() as u16);
        display.flush(&mut screen)?;
    }
}
