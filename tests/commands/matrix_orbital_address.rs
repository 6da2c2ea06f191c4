//! Matrix Orbital: the I²C address.

use std::collections::BTreeSet;

use embedded_hal::i2c::{ErrorType, I2c, Operation};
use serial_display::emulator::{self, Emulator, I2cBus};
use serial_display::matrix_orbital::{Lock, Version};
use serial_display::model::MoiAv202c;
use serial_display::transport::{Address, I2cTransport};
use serial_display::{Display, Error, LinkError};

use crate::support::{Shorthands, on_i2c};

fn address(seven_bit: u8) -> Address {
    Address::seven_bit(seven_bit).unwrap()
}

/// A bus that notes each address that is called.
struct Watched(I2cBus, BTreeSet<u8>);

impl ErrorType for Watched {
    type Error = emulator::StandInError;
}

impl I2c for Watched {
    fn transaction(&mut self, address: u8, steps: &mut [Operation<'_>]) -> Result<(), Self::Error> {
        self.1.insert(address);
        self.0.transaction(address, steps)
    }
}

#[test]
fn an_address_is_given_in_either_form() {
    assert_eq!(Address::eight_bit(0x5C), Address::seven_bit(0x2E));
    assert_eq!(Address::DEFAULT.to_string(), "0x28 (0x50 in 8 bits)");
    for (made, message) in [
        (
            Address::seven_bit(0),
            "7-bit I2C address is 0x00, but must be 0x01 to 0x7F",
        ),
        (
            Address::seven_bit(0x80),
            "7-bit I2C address is 0x80, but must be 0x01 to 0x7F",
        ),
        (
            Address::eight_bit(0),
            "8-bit I2C address is 0x00, but must be 0x02 to 0xFE",
        ),
        (
            Address::eight_bit(0x51),
            "lowest bit of the 8-bit I2C address is 1, but must be 0",
        ),
    ] {
        assert_eq!(made.unwrap_err().to_string(), message);
    }
}

#[test]
fn the_transport_follows_a_change_of_address() {
    let mut rig = on_i2c(MoiAv202c);
    rig.saves("FE 33 [5C]", |d| d.change_address(address(0x2E)));
    assert_eq!(rig.matrix_orbital().i2c_address, 0x2E);
    assert_eq!(rig.display.address(), address(0x2E));
    assert_eq!(rig.write("moved"), "moved|");
    assert_eq!(rig.display.read_version(), Ok(Version(0x19)));
}

#[test]
fn a_module_that_was_locked_against_the_change_is_found_again() {
    let mut rig = on_i2c(MoiAv202c);
    rig.display.set_lock(Lock::ADDRESS).unwrap();
    rig.display.change_address(address(0x2E)).unwrap();
    let found = rig.display.find_address(&[address(0x2E), address(0x28)]);
    assert_eq!(found, Ok(address(0x28)));
    assert_eq!(rig.write("here"), "here|");
}

#[test]
fn a_search_calls_only_the_named_addresses() {
    let silence = Error::Link(LinkError::NoAnswer(emulator::StandInError::AddressNak));
    for (candidates, result, in_use) in [
        ([0x10, 0x2E, 0x40], Ok(address(0x2E)), 0x2E),
        ([0x10, 0x20, 0x40], Err(silence), 0x28),
    ] {
        let module = Emulator::new(MoiAv202c);
        module.run("FE 33 5C 'kept'");
        let bus = Watched(module.i2c(), BTreeSet::new());
        let mut display = Display::new(I2cTransport::new(bus, module.delay()), MoiAv202c);

        assert_eq!(display.find_address(&candidates.map(address)), result);
        assert_eq!(display.address(), address(in_use));
        assert_eq!(display.release().release().0.1, BTreeSet::from(candidates));
        assert_eq!(
            (module.shown().as_str(), module.eeprom_writes()),
            ("kept|", 1)
        );
        assert_eq!(module.incidents(), []);
    }
}
