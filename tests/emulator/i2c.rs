//! The I²C stand-in.

use embedded_hal::i2c::{I2c, Operation};
use serial_display::emulator::{Emulator, Incident, StandInError};
use serial_display::model::MoiAv202c;

use crate::support::{Shorthands, fed, micros, millis};

fn read<const N: usize>(module: &Emulator) -> Result<[u8; N], StandInError> {
    let mut reply = [0; N];
    module.advance(millis(3));
    module.i2c().read(0x28, &mut reply).map(|()| reply)
}

#[test]
fn paced_bytes_are_fine_and_take_their_wire_time() {
    let module = Emulator::new(MoiAv202c);
    module.write_paced("'Hi'").unwrap();
    assert_eq!(module.elapsed(), micros(2 * (200 + 525)));
    assert_eq!((module.shown(), module.incidents()), ("Hi|".into(), vec![]));
}

#[test]
fn a_short_pause_is_too_early() {
    let module = Emulator::new(MoiAv202c);
    module.i2c().write(0x28, b"a").unwrap();
    module.advance(micros(514));
    module.i2c().write(0x28, b"b").unwrap();
    assert_eq!(module.incidents(), [Incident::ByteTooEarly { byte: b'b' }]);
}

#[test]
fn neighbouring_writes_share_an_address_phase() {
    let module = Emulator::new(MoiAv202c);
    let mut operations = [
        Operation::Write(b"a"),
        Operation::Write(b""),
        Operation::Write(b"b"),
    ];
    module.i2c().transaction(0x28, &mut operations).unwrap();
    assert_eq!(module.elapsed(), micros(290));
}

#[test]
fn only_the_seven_bit_address_answers() {
    let mut bus = Emulator::new(MoiAv202c).i2c();
    assert_eq!(bus.write(0x50, b"x"), Err(StandInError::AddressNak));
    assert_eq!(bus.write(0x50, b""), Err(StandInError::AddressNak));
    assert_eq!(bus.write(0x28, b""), Ok(()));
    assert_eq!(
        fed(MoiAv202c, "FE 33 00").i2c().write(0, b"x"),
        Err(StandInError::AddressNak)
    );
}

#[test]
fn a_new_address_holds_at_once_and_for_good() {
    let module = Emulator::new(MoiAv202c);
    module.write_paced("FE 33 5C").unwrap();
    module.power_cycle();
    assert_eq!(
        module.i2c().write(0x28, b"x"),
        Err(StandInError::AddressNak)
    );
    assert_eq!(module.i2c().write(0x2E, b"x"), Ok(()));
}

#[test]
fn the_module_refuses_bytes_while_it_writes_the_eeprom() {
    let module = Emulator::new(MoiAv202c);
    assert_eq!(
        module.i2c().write(0x28, b"\xFE\x91\x01x"),
        Err(StandInError::DataNak)
    );
    module.advance(millis(32));
    assert_eq!(module.write_paced("'y'"), Err(StandInError::AddressNak));
    module.advance(millis(1));
    assert_eq!(module.write_paced("'z'"), Ok(()));
    assert_eq!(module.received(), b"\xFE\x91\x01z");
}

#[test]
fn replies_need_routing_after_each_power_up() {
    let module = Emulator::new(MoiAv202c);
    module.write_paced("FE A0 00 FE 37").unwrap();
    assert_eq!(read(&module), Ok([0x50]));
    module.power_cycle();
    module.write_paced("FE 37").unwrap();
    assert_eq!(read::<1>(&module), Err(StandInError::AddressNak));
    assert_eq!(module.incidents(), []);
}

#[test]
fn a_reply_needs_a_pause() {
    let mut bus = fed(MoiAv202c, "FE A0 00").i2c();
    assert_eq!(
        bus.write_read(0x28, &[0xFE, 0x37], &mut [0]),
        Err(StandInError::AddressNak)
    );
}

#[test]
fn the_reply_buffer_keeps_sixteen_unread_bytes() {
    let module = fed(MoiAv202c, "FE A0 00 FE 34 '0123456789abcdef'");
    module.write_paced("FE 36 FE 35").unwrap();
    assert_eq!(read(&module), Ok(*b"\x190123456789abcde\xFF"));
}

#[test]
fn reads_and_the_writes_after_them_have_their_own_pace() {
    let module = fed(MoiAv202c, "FE A0 00");
    module.write_paced("FE 35").unwrap();
    read::<1>(&module).unwrap();
    module.advance(micros(2_900));
    module.i2c().read(0x28, &mut [0]).unwrap();
    module.advance(micros(374));
    module.write_paced("'x'").unwrap();
    assert_eq!(
        module.incidents(),
        [
            Incident::ReadTooEarly,
            Incident::ByteTooEarly { byte: b'x' }
        ]
    );
}
