//! The data lines, through a 74LVC8T245 level shifter that turns round for the status read.

use core::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use rp2040_hal::gpio::{DynPinId, FunctionSioOutput, Pin, PullDown};
use serial_display::transport::{DataBus, StatusRead};

/// Ample for the shifter to let go of one side and to drive the other.
const TURN_NS: u32 = 100;

pub type Output = Pin<DynPinId, FunctionSioOutput, PullDown>;

/// Whoever drives a line lets go before the next one starts, so that two outputs never meet.
pub struct ShiftedBus<D> {
    /// D0 first.
    pub lines: [Output; 8],
    /// The shifter's DIR: high towards the module, low towards the Pico.
    pub direction: Output,
    pub delay: D,
}

impl<D> ShiftedBus<D> {
    fn drive_lines(&mut self, driven: bool) {
        for line in &mut self.lines {
            line.set_output_disable(!driven);
        }
    }
}

impl<D: DelayNs> DataBus for ShiftedBus<D> {
    type Error = Infallible;

    fn set_byte(&mut self, byte: u8) -> Result<(), Infallible> {
        // The transport has raised /RD by now, so the module has let go.
        self.direction.set_high()?;
        self.delay.delay_ns(TURN_NS);
        self.drive_lines(true);
        self.lines.set_byte(byte)
    }
}

impl<D: DelayNs> StatusRead for ShiftedBus<D> {
    fn release_lines(&mut self) -> Result<(), Infallible> {
        self.drive_lines(false);
        self.direction.set_low()?;
        // The transport lowers /RD next, and the module then drives all eight lines.
        self.delay.delay_ns(TURN_NS);
        Ok(())
    }

    fn is_d7_high(&mut self) -> Result<bool, Infallible> {
        self.lines[7].as_input().is_high()
    }
}
