//! Commands that write the EEPROM, which go out a byte at a time with a pause after each.

use core::iter::Chain;
use core::slice::Iter;

use super::{State, command_with, opcode};
use crate::model::MatrixOrbitalModel;
use crate::protocol::{Bytes, Job};

/// How a command gets into the EEPROM.
#[derive(Clone, Copy, PartialEq)]
pub enum Save {
    Always,
    /// Between `93 01` and `93 00`.
    WhileRemembering,
}

pub struct Saving<'a> {
    how: Save,
    length: u16,
    bytes: Chain<Iter<'a, u8>, Iter<'a, u8>>,
}

impl<'a> Saving<'a> {
    pub fn new(how: Save, command: &'a [u8], payload: &'a [u8]) -> Self {
        Self {
            how,
            length: (command.len() + payload.len()) as u16,
            bytes: command.iter().chain(payload),
        }
    }
}

impl<M: MatrixOrbitalModel> Job<State<M>> for Saving<'_> {
    fn step(&mut self, state: &mut State<M>, out: &mut Bytes) -> bool {
        let is_first = !state.saving;
        let next = self.bytes.next();
        state.saving = next.is_some();
        if self.how == Save::WhileRemembering && is_first == state.saving {
            command_with(opcode::REMEMBER, is_first.into(), out);
        }
        next.into_iter().for_each(|&byte| out.push(byte));
        if is_first {
            state.knowledge.owe(self.length);
            // Nothing is written before the opcode, so that needs no pause before it.
            self.bytes
                .next()
                .into_iter()
                .for_each(|&opcode| out.push(opcode));
        }
        state.saving
    }
}
