//! The address of an I²C module.

use super::Display;
use super::flavour::{DelayNs, I2c};
use super::transport::{Address, I2cTransport, Transport};
use crate::error::{Argument, check};
use crate::model::MatrixOrbitalModel;
use crate::protocol::matrix_orbital::{FILLER, command, opcode};
use crate::protocol::{Bytes, Exchange, Recovery};
use crate::{Error, LinkError};

impl<B: I2c, D: DelayNs, M: MatrixOrbitalModel> Display<I2cTransport<B, D>, M> {
    /// The address in use.
    pub fn address(&self) -> Address {
        self.transport.address()
    }

    /// Moves the module to `address` for good, and follows it there. The reserved addresses, below
    /// `0x08` and above `0x77` in 7 bits, are refused.
    ///
    /// After an error, or under [`Lock::ADDRESS`](crate::matrix_orbital::Lock::ADDRESS), the module
    /// is at the old address or the new one: give both to [`find_address`](Self::find_address).
    pub fn change_address(&mut self, address: Address) -> outcome!((), Error<B::Error>) {
        body!({
            check(Argument::Address, address.to_seven_bit().into(), 0x08, 0x77)?;
            wait!(self.come_to_rest())?;
            wait!(self.move_module(address)).map_err(Error::PartialSave)
        })
    }

    /// Uses the first of `candidates` that answers, and returns it.
    ///
    /// It reads one byte from each in turn, for up to the retry time. Only if none answers that
    /// does it write one byte to each, a carriage return. It cannot tell a display from
    /// another device, so name only addresses that the display may have.
    pub fn find_address(&mut self, candidates: &[Address]) -> outcome!(Address, Error<B::Error>) {
        body!({
            check(
                Argument::AddressCount,
                u32::try_from(candidates.len()).unwrap_or(u32::MAX),
                1,
                127,
            )?;
            let (&first, others) = candidates.split_first().unwrap_or((&Address::DEFAULT, &[]));
            let (present, mend) = (self.address(), self.state.filler());
            // A torn change may still wait for its last byte, and move the module when that comes.
            if mend != FILLER
                && candidates.contains(&present)
                && wait!(self.transport.probe(present, &[], Some(mend))).is_ok()
            {
                self.state.piece_sent();
            }
            let found = match wait!(self.transport.probe(first, others, None)) {
                Ok(found) if found == present => return Ok(found),
                Ok(found) => found,
                Err(_) => wait!(self.transport.probe(first, others, Some(FILLER)))?,
            };
            self.transport.address = found;
            self.state.doubt_module();
            Ok(found)
        })
    }

    fn move_module(&mut self, address: Address) -> outcome!((), LinkError<B::Error>) {
        body!({
            let (present, new) = (self.address().to_eight_bit(), address.to_eight_bit());
            let (exchange, out) = (Exchange::begin(&mut self.state), &mut Bytes::new());
            self.state.set_saving(true);
            self.state.guard_address_change(present, new, false);
            command(opcode::CHANGE_ADDRESS, out);
            wait!(self.transport.write(out.as_slice()))?;
            self.state.guard_address_change(present, new, true);
            wait!(self.transport.write(&[new]))?;
            self.transport.address = address;
            self.state.piece_sent();
            wait!(self.transport.pause(self.state.wait_ms() * 1_000))?;
            self.state.set_saving(false);
            exchange.end(&mut self.state);
            Ok(())
        })
    }
}
