//! The general purpose outputs of a Matrix Orbital module.

use super::{Display, Transport};
use crate::matrix_orbital::Setting;
use crate::model::MatrixOrbitalModel;
use crate::protocol::matrix_orbital::{Save, State, command_with, opcode};

impl<I: Transport, M: MatrixOrbitalModel> Display<I, M> {
    /// Switches output `number`, counted from 1. On pulls the pin **low**. Not stored.
    pub fn set_gpo(&mut self, number: u8, on: bool) -> outcome!(()) {
        self.apply(Setting::Gpo { number, on })
    }

    /// Stores the state of output `number` at power-up. Its present state stays.
    pub fn save_startup_gpo(&mut self, number: u8, on: bool) -> outcome!(()) {
        self.save(
            Save::Always,
            State::<M>::check_gpo(number),
            move |_, (), out| {
                command_with(opcode::SAVE_STARTUP_GPO, number, out);
                out.push(on.into());
            },
        )
    }
}
