//! The lock of a Matrix Orbital module.

use super::{Display, Transport};
use crate::matrix_orbital::Lock;
use crate::model::MatrixOrbitalModel;
use crate::protocol::Recovery;
use crate::protocol::matrix_orbital::{Save, State, opcode};

impl<I: Transport, M: MatrixOrbitalModel> Display<I, M> {
    /// Replaces the lock; [`Lock::NONE`] unlocks. A locked module ignores calls without any error.
    ///
    /// This should last until power-off, but the manuals also mark it as stored, so a real module
    /// may keep it and may write its EEPROM.
    pub fn set_lock(&mut self, lock: Lock) -> outcome!(()) {
        self.change_lock(opcode::LOCK, lock)
    }

    /// Replaces the lock and stores it.
    pub fn save_lock(&mut self, lock: Lock) -> outcome!(()) {
        self.change_lock(opcode::SAVE_LOCK, lock)
    }

    fn change_lock(&mut self, opcode: u8, lock: Lock) -> outcome!(()) {
        body!({
            wait!(
                self.save(Save::Always, Ok(lock), |_, lock, out| State::<M>::lock(
                    opcode, lock, out
                ))
            )?;
            // The old lock may have hidden any call from the module, so the next one starts afresh,
            // unless this lock would hide that too.
            if !lock.contains(Lock::COMMANDS) {
                self.state.knowledge().owe(State::<M>::COMMAND_FILLERS);
            }
            Ok(())
        })
    }
}
