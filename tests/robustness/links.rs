//! A rig for each link.

use std::fmt::Debug;
use std::num::NonZeroU8;

use serial_display::LinkError;
use serial_display::emulator::{self, DataLines, Delay, DrivenPin, Emulator, SerialPort};
use serial_display::model::{Gu140x16j, MoiAv162, MoiAv202c, MouAl202};

use super::calls::{self, Bench};
use super::transport::{
    Address, BusyLevel, BusyPin, I2cTransport, ParallelTransport, ReadStrobe, ResetPin,
    SerialTransport, Timing, Transport,
};
use crate::rig::{Link, Rig};

/// Any link to a Noritake, so that its driver is compiled once.
pub enum AnyLink {
    Serial(SerialTransport<SerialPort, Delay>),
    SerialWithPins(
        SerialTransport<SerialPort, Delay, BusyPin<emulator::BusyLine>, ResetPin<DrivenPin>>,
    ),
    Parallel(ParallelTransport<[DrivenPin; 8], DrivenPin, Delay>),
    BusyPin(ParallelTransport<DataLines, DrivenPin, Delay, BusyPin<emulator::BusyLine>>),
    StatusRead(
        ParallelTransport<DataLines, DrivenPin, Delay, ReadStrobe<DrivenPin>, ResetPin<DrivenPin>>,
    ),
}

macro_rules! each_link {
    ($any:expr, $link:ident => $call:expr) => {
        match $any {
            AnyLink::Serial($link) => $call,
            AnyLink::SerialWithPins($link) => $call,
            AnyLink::Parallel($link) => $call,
            AnyLink::BusyPin($link) => $call,
            AnyLink::StatusRead($link) => $call,
        }
    };
}

fn erase<E: Debug>(error: LinkError<E>) -> LinkError<String> {
    LinkError::Bus(format!("{error:?}"))
}

impl Transport for AnyLink {
    type Error = String;

    forward!(write(bytes: &[u8]) -> ());
    forward!(pause(micros: u32) -> ());
    forward!(flush() -> ());
    forward!(reset() -> bool);

    fn set_timing(&mut self, timing: Timing) {
        each_link!(self, link => link.set_timing(timing));
    }

    fn allow_busy(&mut self, millis: u32) -> bool {
        each_link!(self, link => link.allow_busy(millis))
    }
}

/// Starts at the module's address, as firmware would that has been told it.
fn i2c(module: &Emulator) -> I2cTransport<emulator::I2cBus, Delay> {
    let address = module.status().matrix_orbital.unwrap().i2c_address;
    I2cTransport::new(module.i2c(), module.delay())
        .with_address(Address::seven_bit(address).unwrap())
}

fn serial(module: &Emulator) -> SerialTransport<SerialPort, Delay> {
    SerialTransport::new(
        module.serial().with_baud_rate(115_200).with_fifo_depth(32),
        module.delay(),
    )
}

fn parallel<B: super::transport::DataBus<Error = emulator::StandInError>>(
    data: B,
    module: &Emulator,
) -> ParallelTransport<B, DrivenPin, Delay> {
    ParallelTransport::new(data, module.write_pin(), module.delay())
}

pub fn build(link: Link) -> Box<dyn Rig> {
    let noritake = |connect| Bench::boxed(Gu140x16j, connect, calls::noritake());
    match link {
        Link::I2c => Bench::boxed(MoiAv202c, i2c, calls::over_i2c()),
        Link::I2cInBursts => Bench::boxed(
            MoiAv162,
            |m| i2c(m).with_burst(NonZeroU8::new(4).unwrap()),
            calls::over_i2c(),
        ),
        Link::Usb => Bench::boxed(
            MouAl202,
            |m| SerialTransport::new(m.serial(), m.delay()),
            calls::lcd(),
        ),
        Link::Serial => noritake(|m| AnyLink::Serial(serial(m))),
        Link::SerialWithPins => noritake(|m| {
            AnyLink::SerialWithPins(
                serial(m)
                    .with_busy_pin(m.busy_pin(), BusyLevel::Low)
                    .with_reset_pin(m.reset_pin()),
            )
        }),
        Link::Parallel => noritake(|m| AnyLink::Parallel(parallel(m.data_pins(), m))),
        Link::ParallelWithBusyPin => noritake(|m| {
            AnyLink::BusyPin(parallel(m.data_bus(), m).with_busy_pin(m.parallel_busy_pin()))
        }),
        Link::ParallelWithStatusRead => noritake(|m| {
            AnyLink::StatusRead(
                parallel(m.data_bus(), m)
                    .with_status_read(m.read_pin())
                    .with_reset_pin(m.reset_pin()),
            )
        }),
    }
}
