//! Writing the EEPROM of a Matrix Orbital module, which is slow and lasts about 100,000 writes.

use super::{Display, Transport};
use crate::error::Checked;
use crate::model::MatrixOrbitalModel;
use crate::protocol::Bytes;
use crate::protocol::matrix_orbital::{Save, State, command_with, opcode};
use crate::time::micros;
use crate::{Error, LinkError};

impl<I: Transport, M: MatrixOrbitalModel> Display<I, M> {
    pub(super) fn save<A>(
        &mut self,
        how: Save,
        checked: Checked<A>,
        encode: impl FnOnce(&mut State<M>, A, &mut Bytes),
    ) -> outcome!(()) {
        self.save_with_payload(how, checked, encode, &[])
    }

    /// Sends the command that `encode` gives and then `payload`, at the EEPROM's pace.
    pub(super) fn save_with_payload<A>(
        &mut self,
        how: Save,
        checked: Checked<A>,
        encode: impl FnOnce(&mut State<M>, A, &mut Bytes),
        payload: &[u8],
    ) -> outcome!(()) {
        body!({
            let arguments = checked?;
            let command = &mut Bytes::new();
            wait!(self.open(command))?;
            encode(&mut self.state, arguments, command);
            wait!(self.store(how, command.as_slice(), payload)).map_err(Error::PartialSave)
        })
    }

    fn store(&mut self, how: Save, command: &[u8], payload: &[u8]) -> linked!(()) {
        body!({
            let out = &mut Bytes::new();
            self.state.begin_save(command.len() + payload.len());
            if how == Save::WhileRemembering {
                command_with(opcode::REMEMBER, 1, out);
            }
            for (index, &byte) in command.iter().chain(payload).enumerate() {
                out.push(byte);
                // Nothing is written before the opcode.
                if index > 0 {
                    wait!(self.transmit(out))?;
                    wait!(self.pause_for_eeprom())?;
                }
            }
            self.state.end_save();
            if how == Save::WhileRemembering {
                command_with(opcode::REMEMBER, 0, out);
            }
            wait!(self.close(out))
        })
    }

    pub(super) fn pause_for_eeprom(&mut self) -> linked!(()) {
        self.transport.pause(const { micros(M::EEPROM_BYTE_TIME) })
    }
}
