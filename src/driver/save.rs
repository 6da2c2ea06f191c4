//! Writing the EEPROM of a Matrix Orbital module, which is slow and lasts about 100,000 writes.

use super::{Display, Transport};
use crate::Error;
use crate::error::Checked;
use crate::model::MatrixOrbitalModel;
use crate::protocol::Bytes;
use crate::protocol::matrix_orbital::{Save, Saving, State};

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
            wait!(self.come_to_rest())?;
            let command = &mut Bytes::new();
            encode(&mut self.state, arguments, command);
            let saving = &mut Saving::new(how, command.as_slice(), payload);
            wait!(self.exchange(saving)).map_err(Error::PartialSave)
        })
    }
}
