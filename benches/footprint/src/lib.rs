//! A trivial board: every bus, pin and delay is one register. With the feature `fallible`, any
//! access can fail or fall short.

#![no_std]

use core::pin::pin;
use core::task::{Context, Poll, Waker};

use embedded_hal::digital::{self, InputPin, OutputPin};
use embedded_hal::i2c::{self, NoAcknowledgeSource, Operation};

const REGISTER: *mut u32 = 0x4000_0000 as *mut u32;

/// Hands a value to the hardware.
pub fn put(value: u32) {
    // SAFETY: the images are only measured, and in QEMU this is a harmless register.
    unsafe { REGISTER.write_volatile(value) }
}

/// A value that the compiler cannot know.
pub fn get() -> u32 {
    // SAFETY: as above.
    unsafe { REGISTER.read_volatile() }
}

/// Reports a failure, so that the error paths count, and stops.
pub fn finish<T, E>(outcome: Result<T, E>) -> ! {
    if outcome.is_err() {
        put(0);
    }
    loop {
        core::hint::spin_loop();
    }
}

pub fn block_on<F: Future>(future: F) -> F::Output {
    poll_to_end(pin!(future))
}

pub fn poll_to_end<F: Future>(mut future: core::pin::Pin<&mut F>) -> F::Output {
    loop {
        if let Poll::Ready(output) = future
            .as_mut()
            .poll(&mut Context::from_waker(Waker::noop()))
        {
            return output;
        }
    }
}

/// Really waits, so that the compiler keeps every state of the driver's futures.
fn until_ready() -> impl Future<Output = ()> {
    core::future::poll_fn(|_| {
        if get() == 0 {
            Poll::Ready(())
        } else {
            Poll::Pending
        }
    })
}

pub struct Port;

#[derive(Debug)]
pub struct Failure {
    is_nak: bool,
}

fn status() -> Result<(), Failure> {
    match if cfg!(feature = "fallible") { get() } else { 0 } {
        0 => Ok(()),
        status => Err(Failure {
            is_nak: status == 1,
        }),
    }
}

impl i2c::Error for Failure {
    fn kind(&self) -> i2c::ErrorKind {
        if self.is_nak {
            i2c::ErrorKind::NoAcknowledge(NoAcknowledgeSource::Unknown)
        } else {
            i2c::ErrorKind::Bus
        }
    }
}

impl i2c::ErrorType for Port {
    type Error = Failure;
}

impl i2c::I2c for Port {
    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), Failure> {
        put(address.into());
        bytes.iter().for_each(|&byte| put(byte.into()));
        status()
    }

    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), Failure> {
        operations
            .iter_mut()
            .try_for_each(|operation| match operation {
                Operation::Write(bytes) => i2c::I2c::write(self, address, bytes),
                Operation::Read(buffer) => {
                    buffer.fill_with(|| get() as u8);
                    status()
                }
            })
    }
}

impl embedded_hal_async::i2c::I2c for Port {
    async fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), Failure> {
        until_ready().await;
        i2c::I2c::write(self, address, bytes)
    }

    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), Failure> {
        until_ready().await;
        i2c::I2c::transaction(self, address, operations)
    }
}

impl embedded_hal::delay::DelayNs for Port {
    fn delay_ns(&mut self, nanos: u32) {
        put(nanos);
    }

    fn delay_us(&mut self, micros: u32) {
        put(micros);
    }
}

impl embedded_hal_async::delay::DelayNs for Port {
    fn delay_ns(&mut self, nanos: u32) -> impl Future<Output = ()> {
        put(nanos);
        until_ready()
    }

    fn delay_us(&mut self, micros: u32) -> impl Future<Output = ()> {
        put(micros);
        until_ready()
    }
}

impl embedded_io::ErrorType for Port {
    type Error = embedded_io::ErrorKind;
}

fn transferred(length: usize) -> Result<usize, embedded_io::ErrorKind> {
    status()
        .map(|()| {
            if cfg!(feature = "fallible") {
                length.min(get() as usize)
            } else {
                length
            }
        })
        .map_err(|_| embedded_io::ErrorKind::Other)
}

impl embedded_io::Write for Port {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, Self::Error> {
        bytes.iter().for_each(|&byte| put(byte.into()));
        transferred(bytes.len())
    }

    fn flush(&mut self) -> Result<(), Self::Error> {
        transferred(0).map(drop)
    }
}

impl embedded_io::Read for Port {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize, Self::Error> {
        buffer.fill_with(|| get() as u8);
        transferred(buffer.len())
    }
}

impl embedded_io::ReadReady for Port {
    fn read_ready(&mut self) -> Result<bool, Self::Error> {
        transferred(1).map(|count| count > 0)
    }
}

impl embedded_io_async::Write for Port {
    async fn write(&mut self, bytes: &[u8]) -> Result<usize, Self::Error> {
        until_ready().await;
        embedded_io::Write::write(self, bytes)
    }

    async fn flush(&mut self) -> Result<(), Self::Error> {
        until_ready().await;
        embedded_io::Write::flush(self)
    }
}

impl embedded_io_async::Read for Port {
    async fn read(&mut self, buffer: &mut [u8]) -> Result<usize, Self::Error> {
        until_ready().await;
        embedded_io::Read::read(self, buffer)
    }
}

impl digital::Error for Failure {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl digital::ErrorType for Port {
    type Error = Failure;
}

impl OutputPin for Port {
    fn set_low(&mut self) -> Result<(), Failure> {
        status()
    }

    fn set_high(&mut self) -> Result<(), Failure> {
        status()
    }
}

impl InputPin for Port {
    fn is_high(&mut self) -> Result<bool, Failure> {
        status().map(|()| get() != 0)
    }

    fn is_low(&mut self) -> Result<bool, Failure> {
        self.is_high().map(|high| !high)
    }
}

/// The reset vector, which runs `$main`, and a panic handler that stops.
#[macro_export]
macro_rules! firmware {
    ($main:expr) => {
        #[unsafe(no_mangle)]
        extern "C" fn reset() -> ! {
            $crate::finish($main)
        }

        #[panic_handler]
        fn panic(_: &core::panic::PanicInfo) -> ! {
            loop {}
        }
    };
}
