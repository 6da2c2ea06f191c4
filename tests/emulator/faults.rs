//! Injected faults.

use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::i2c::I2c;
use embedded_io::{Read, ReadReady, Write};
use serial_display::emulator::{Emulator, Fault, Incident, StandInError};
use serial_display::model::{Gu140x16j, MouAl202};

use crate::support::{Shorthands, fed, millis};

fn with_fault(after_bytes: usize, fault: Fault) -> Emulator {
    let module = Emulator::new(MouAl202);
    module.inject(after_bytes, fault);
    module
}

#[test]
fn a_nak_passes_after_its_time() {
    let module = with_fault(1, Fault::Nak(millis(5)));
    assert_eq!(module.i2c().write(0x28, b"ab"), Err(StandInError::DataNak));
    module.advance(millis(4));
    assert_eq!(module.write_paced("'c'"), Err(StandInError::AddressNak));
    module.advance(millis(1));
    assert_eq!(module.write_paced("'d'"), Ok(()));
    assert_eq!(module.received(), b"ad");
}

#[test]
fn lasting_faults_end_when_cleared() {
    let module = with_fault(0, Fault::NakForever);
    module.inject(0, Fault::ZeroWriteForever);
    module.inject(0, Fault::StuckBusy);
    let attempt = || {
        module.advance(millis(1_000));
        (
            module.write_paced("'a'"),
            module.serial().write(b"b"),
            module.busy_pin().is_low(),
        )
    };
    for _ in 0..3 {
        assert_eq!(attempt(), (Err(StandInError::AddressNak), Ok(0), Ok(true)));
    }
    module.clear_faults();
    assert_eq!(attempt(), (Ok(()), Ok(1), Ok(false)));
}

#[test]
fn an_error_takes_or_loses_its_byte_on_every_link() {
    type Send = fn(&Emulator) -> Result<(), StandInError>;
    let links: [(Send, _); 3] = [
        (|module| module.i2c().write(0x28, b"abc"), StandInError::Bus),
        (
            |module| module.serial().write_all(b"abc"),
            StandInError::Bus,
        ),
        (
            |module| b"abc".iter().try_for_each(|&byte| module.strobe(byte)),
            StandInError::Pin,
        ),
    ];
    for (send, error) in links {
        for (fault, expected) in [
            (Fault::ErrorByteTaken, "ababc|"),
            (Fault::ErrorByteLost, "aabc|"),
        ] {
            let module = with_fault(1, fault);
            assert_eq!((send(&module), send(&module)), (Err(error), Ok(())));
            assert_eq!(module.shown(), expected);
        }
    }
}

#[test]
fn a_write_can_be_short_or_empty() {
    assert_eq!(
        with_fault(1, Fault::ShortWrite).serial().write(b"abcd"),
        Ok(2)
    );
    let mut port = with_fault(1, Fault::ZeroWrite { times: 2 }).serial();
    assert_eq!([(); 4].map(|()| port.write(b"abcd").unwrap()), [1, 0, 0, 4]);
}

#[test]
fn a_pin_error_strikes_once_before_its_byte() {
    let module = with_fault(0, Fault::PinError);
    assert_eq!(module.reset_pin().set_low(), Err(StandInError::Pin));
    assert!(!module.is_busy());
    module.inject(1, Fault::PinError);
    assert_eq!(module.strobe(b'a'), Ok(()));
    assert_eq!(module.busy_pin().is_low(), Err(StandInError::Pin));
    assert_eq!(module.busy_pin().is_low(), Ok(false));
}

#[test]
fn a_restart_loses_the_state_and_the_bytes_that_come_too_soon() {
    let module = fed(Gu140x16j, "1F 58 01");
    module.inject(2, Fault::ModuleRestart);
    module.serial().write_all(b"abc").unwrap();
    assert_eq!(module.incidents(), [Incident::NotReady { byte: b'c' }]);
    assert_eq!(
        (module.shown(), module.status().brightness),
        ("|".into(), 8)
    );
    assert_eq!(
        with_fault(0, Fault::ModuleRestart).write_paced("'a'"),
        Err(StandInError::AddressNak)
    );
}

#[test]
fn a_reply_fault_spoils_one_reply() {
    let replies = |fault| {
        let module = with_fault(0, fault);
        module
            .run("FE 34 '0123456789abcdef'")
            .serial()
            .write_all(b"\xFE\x35\xFE\x36")
            .unwrap();
        module.take_reply()
    };
    assert_eq!(replies(Fault::ReplyMissing), b"\x19");
    assert_eq!(replies(Fault::ReplyShort), b"0123456789abcde\x19");
    assert_eq!(
        replies(Fault::ReplyNoise),
        b"\xFF\x00\xAA0123456789abcdef\x19"
    );
}

#[test]
fn noise_comes_at_once_and_a_late_reply_late() {
    let mut port = with_fault(1, Fault::ReplyNoise).serial();
    port.write_all(b"\xFE\x36")
        .and_then(|()| port.flush())
        .unwrap();
    assert_eq!(
        (port.read(&mut [0; 8]), port.read_ready()),
        (Ok(3), Ok(false))
    );

    let module = with_fault(0, Fault::ReplyLate(millis(100)));
    module.serial().write_all(b"\xFE\x36").unwrap();
    assert_eq!(module.serial().read(&mut [0]), Ok(1));
    assert_eq!(module.elapsed().as_millis(), 103);
}

#[test]
fn a_fault_past_the_last_byte_does_not_fire() {
    let fired = [0, 1, 2].map(|position| {
        let module = with_fault(position, Fault::ShortWrite);
        module
            .run("'fed bytes do not count'")
            .write_paced("'ab'")
            .unwrap();
        module.clear_faults();
        module.fault_fired()
    });
    assert_eq!(fired, [true, true, false]);
}
