//! A display wired to an emulated module, and the checks that the topics share.

use std::cell::RefCell;
use std::ops::{Deref, RangeInclusive};
use std::{rc::Rc, thread};

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{ErrorType, I2c, Operation};
use embedded_hal_mock::eh1::delay::{CheckedDelay, Transaction as Pause};
use embedded_hal_mock::eh1::i2c::{Mock as I2cMock, Transaction};
use serial_display::emulator::{Delay, Emulator, SerialPort, StandInError};
use serial_display::model::{Gu140x16j, Model, NoritakeModel};
use serial_display::noritake::{Dots, Image, ScrollDirection};
use serial_display::transport::{I2cTransport, SerialTransport, Transport};
use serial_display::{Argument, CustomChar, Display, Error, custom_char};

pub use crate::shorthands::{Shorthands, bytes, micros, millis};

pub const FLAG: CustomChar = custom_char!["####.", "#...#", "####.", "#....", "#...."];
pub const FLAG_ROWS: [u8; 8] = [0x1E, 0x11, 0x1E, 0x10, 0x10, 0, 0, 0];

pub type Outcome<I> = Result<(), Error<<I as Transport>::Error>>;
pub type Serial = SerialTransport<SerialPort, Delay>;
pub type Vfd = Rig<Serial, Gu140x16j>;
type Mocks = Rc<RefCell<Option<(I2cMock, CheckedDelay)>>>;

/// An initialized display, which derefs to its module. When the test ends, the module must have
/// had no incident, and no EEPROM write but those of [`saves`](Self::saves).
pub struct Rig<I, M: Model> {
    pub display: Display<I, M>,
    pub module: Emulator,
    pub allowed_writes: usize,
    mocks: Option<Mocks>,
}

pub fn on_i2c<M: Model>(model: M) -> Rig<I2cTransport<Tee, Tee>, M> {
    let mocks = Mocks::default();
    let mut rig = Rig::new(model, |module| {
        let tee = Tee(module.clone(), mocks.clone());
        I2cTransport::new(tee.clone(), tee)
    });
    rig.mocks = Some(mocks);
    rig
}

pub fn on_serial<M: Model>(model: M) -> Rig<Serial, M> {
    Rig::new(model, |module| {
        SerialTransport::new(module.serial(), module.delay())
    })
}

pub fn vfd() -> Vfd {
    on_serial(Gu140x16j)
}

impl<I: Transport, M: Model> Rig<I, M> {
    pub fn new(model: M, connect: impl FnOnce(&Emulator) -> I) -> Self {
        let module = Emulator::new(model);
        let mut display = Display::new(connect(&module), model);
        display.init().unwrap();
        module.take_received();
        Self {
            display,
            module,
            allowed_writes: 0,
            mocks: None,
        }
    }

    /// Checks that `call` sends `script`. On I²C, mocks check every transaction and pause too:
    /// 625 µs before each byte, and 33 ms after each that is in `[brackets]`.
    #[track_caller]
    pub fn sends(&mut self, script: &str, call: impl FnOnce(&mut Display<I, M>) -> Outcome<I>) {
        self.module.take_received();
        if let Some(mocks) = &self.mocks {
            mocks.replace(Some(paced_mocks(script)));
        }
        call(&mut self.display).unwrap();
        let (sent, expected) = (
            self.take_received(),
            bytes(&script.replace(['[', ']'], " ")),
        );
        assert_eq!(format!("{sent:02X?}"), format!("{expected:02X?}"));
        if let Some((mut bus, mut delay)) = self.mocks.as_ref().and_then(|mocks| mocks.take()) {
            bus.done();
            delay.done();
        }
    }

    /// As [`sends`](Self::sends), for a call that writes the EEPROM once.
    #[track_caller]
    pub fn saves(&mut self, script: &str, call: impl FnOnce(&mut Display<I, M>) -> Outcome<I>) {
        self.sends(script, call);
        self.allowed_writes += 1;
        assert_eq!(self.eeprom_writes(), self.allowed_writes);
    }

    /// Checks that `call` fails with `message`, and sends nothing.
    #[track_caller]
    pub fn refuses(&mut self, message: &str, call: impl FnOnce(&mut Display<I, M>) -> Outcome<I>) {
        self.module.take_received();
        assert_eq!(call(&mut self.display).unwrap_err().to_string(), message);
        assert_eq!(self.take_received(), []);
    }

    /// Tries both sides of both ends of `range`, as far as `T` can hold them.
    #[track_caller]
    pub fn limits<T: TryFrom<u32>>(
        &mut self,
        argument: Argument,
        range: RangeInclusive<u32>,
        call: impl Fn(&mut Display<I, M>, T) -> Outcome<I>,
    ) {
        let (min, max) = (*range.start(), *range.end());
        for value in min.checked_sub(1).into_iter().chain([min, max, max + 1]) {
            let Ok(given) = T::try_from(value) else {
                continue;
            };
            self.module.take_received();
            match call(&mut self.display, given) {
                Ok(()) => assert!(range.contains(&value), "{value} was taken"),
                Err(Error::InvalidArgument(error)) => {
                    assert!(!range.contains(&value), "{error}");
                    let named = (error.argument(), error.value(), error.range());
                    assert_eq!(named, (argument, value, range.clone()));
                    assert_eq!(self.take_received(), []);
                }
                Err(error) => panic!("{error}"),
            }
        }
        self.allowed_writes = self.eeprom_writes();
    }

    /// Writes `text`, and returns the rows as [`Shorthands::shown`] does.
    pub fn write(&mut self, text: &str) -> String {
        self.display.write_str(text).unwrap();
        self.shown()
    }

    pub fn write_at(&mut self, column: u8, row: u8, text: &str) -> String {
        self.display.set_cursor(column, row).unwrap();
        self.write(text)
    }
}

impl<M: NoritakeModel> Rig<Serial, M> {
    pub fn scroll_left(&mut self, dots: u16) {
        self.display
            .scroll(ScrollDirection::Left, Dots(dots), 1, millis(0))
            .unwrap();
    }
}

impl<I, M: Model> Deref for Rig<I, M> {
    type Target = Emulator;

    fn deref(&self) -> &Emulator {
        &self.module
    }
}

impl<I, M: Model> Drop for Rig<I, M> {
    fn drop(&mut self) {
        if !thread::panicking() {
            assert_eq!(self.incidents(), []);
            assert_eq!(self.eeprom_writes(), self.allowed_writes, "EEPROM writes");
            assert!(self.status().at_rest, "a command is unfinished");
        }
    }
}

/// An image in the module's own order, with the width that `data` gives it.
pub fn columns(height: u16, data: &[u8]) -> Image<'_> {
    let width = data.len() as u16 / height.div_ceil(8);
    Image::from_columns(Dots(width), Dots(height), data).unwrap()
}

/// One write to `address` for each byte of `script`.
pub fn writes(address: u8, script: &str) -> Vec<Transaction> {
    let write = |byte| Transaction::write(address, vec![byte]);
    bytes(script).into_iter().map(write).collect()
}

pub fn pauses(micros: &[u32]) -> CheckedDelay {
    CheckedDelay::new(
        &micros
            .iter()
            .copied()
            .map(Pause::delay_us)
            .collect::<Vec<_>>(),
    )
}

fn paced_mocks(script: &str) -> (I2cMock, CheckedDelay) {
    let (mut transactions, mut micros) = (vec![], vec![]);
    for (index, part) in script.split(['[', ']']).enumerate() {
        for write in writes(0x28, part) {
            transactions.push(write);
            micros.extend(&[625, 33_000][..=index % 2]);
        }
    }
    (I2cMock::new(&transactions), pauses(&micros))
}

/// A bus and a delay that lead to the emulator, and to the mocks while there are any.
#[derive(Clone)]
pub struct Tee(Emulator, Mocks);

impl ErrorType for Tee {
    type Error = StandInError;
}

impl I2c for Tee {
    fn transaction(
        &mut self,
        address: u8,
        steps: &mut [Operation<'_>],
    ) -> Result<(), StandInError> {
        if let Some((bus, _)) = &mut *self.1.borrow_mut() {
            let [Operation::Write(bytes)] = steps else {
                panic!("expected a plain write")
            };
            bus.write(address, bytes).unwrap();
        }
        self.0.i2c().transaction(address, steps)
    }
}

impl DelayNs for Tee {
    fn delay_ns(&mut self, nanos: u32) {
        if let Some((_, delay)) = &mut *self.1.borrow_mut() {
            delay.delay_ns(nanos);
        }
        self.0.delay().delay_ns(nanos);
    }
}
