//! Custom characters, and the banks that store them.

use super::{Display, Transport};
use crate::CustomChar;
use crate::matrix_orbital::FactorySet;
use crate::model::{HasBanks, MatrixOrbitalModel, Model};
use crate::protocol::Commands;
use crate::protocol::matrix_orbital::{Save, State, command_with, opcode};

impl<I: Transport, M: Model> Display<I, M> {
    /// Puts `shape` in `slot`, 0 to 7, which `\x00` to `\x07` then show in text. Not stored.
    ///
    /// On a Matrix Orbital, cells that show the slot change at once. On a Noritake they stay, and
    /// the slots are the download characters `0xC8` to `0xCF`. A [`Screen`](crate::Screen) takes
    /// whichever slots it needs.
    ///
    /// ```
    /// # use serial_display::{Display, emulator::Emulator, model::MoiAv162, transport::I2cTransport};
    /// # let module = Emulator::new(MoiAv162);
    /// # let mut display = Display::new(I2cTransport::new(module.i2c(), module.delay()), MoiAv162);
    /// use serial_display::{CustomChar, custom_char};
    ///
    /// const HEART: CustomChar = custom_char![".#.#.", "#####", "#####", ".###.", "..#.."];
    /// display.define_custom_char(1, HEART)?;
    /// display.write_str("I \x01 VFDs")?;
    /// assert_eq!(module.cell(2, 0), HEART.rows());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn define_custom_char(&mut self, slot: u8, shape: CustomChar) -> outcome!(()) {
        let checked = self.state.check_slot(slot);
        self.send_checked(checked, move |state, (), out| {
            state.define_char(slot, shape, out)
        })
    }
}

impl<I: Transport, M: MatrixOrbitalModel> Display<I, M> {
    /// Stores `shape` as what `slot` holds at power-up. The slot stays as it is until then.
    pub fn save_startup_char(&mut self, slot: u8, shape: CustomChar) -> outcome!(()) {
        self.save(
            Save::WhileRemembering,
            self.state.check_slot(slot),
            move |_, (), out| {
                command_with(opcode::SAVE_STARTUP_CHAR, slot, out);
                out.extend(&shape.rows());
            },
        )
    }

    /// Fills all eight slots with a built-in set. Bars and digits do this when they need to, so
    /// call it only to use the shapes in text, or to undo [`load_bank`](Self::load_bank).
    pub fn load_factory_set(&mut self, set: FactorySet) -> outcome!(()) {
        self.send(move |state, out| state.load_factory_set(set, out))
    }
}

impl<I: Transport, M: HasBanks> Display<I, M> {
    /// Stores `shape` as `slot` of `bank`: 0 to 3, and 4 on the MOU. Bank 0 holds the start-up
    /// characters, 1 horizontal bars, 2 vertical bars and 3 medium digits.
    pub fn save_bank_char(&mut self, bank: u8, slot: u8, shape: CustomChar) -> outcome!(()) {
        let checked = State::<M>::check_bank(bank).and(self.state.check_slot(slot));
        self.save(Save::WhileRemembering, checked, move |_, (), out| {
            command_with(opcode::SAVE_BANK_CHAR, bank, out);
            out.push(slot);
            out.extend(&shape.rows());
        })
    }

    /// Fills all eight slots from `bank`. After bank 1, 2 or 3, its bars or digits are drawn with
    /// that bank instead of the factory set, until [`init`](Self::init).
    pub fn load_bank(&mut self, bank: u8) -> outcome!(()) {
        self.send_checked(State::<M>::check_bank(bank), move |state, (), out| {
            state.load_bank(bank, out)
        })
    }
}
