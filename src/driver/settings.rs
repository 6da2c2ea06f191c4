//! The modes of a Matrix Orbital module, and what it shows at power-up.

use super::{Display, Transport};
use crate::error::Checked;
use crate::matrix_orbital::Setting;
use crate::model::{MatrixOrbitalModel, Storage};
use crate::protocol::matrix_orbital::{Save, State, command, opcode, startup_codes, startup_text};

impl<I: Transport, M: MatrixOrbitalModel> Display<I, M> {
    /// With wrap off, text past the end of a row is lost until `\n` or a move, and the cursor
    /// stops at both ends. `init` turns it on. Not stored.
    pub fn set_line_wrap(&mut self, on: bool) -> outcome!(()) {
        self.apply(Setting::LineWrap(on))
    }

    /// With auto scroll on, the rows move up as soon as the last cell is written, or at a `\n` in
    /// the last row. `init` turns it off. Not stored.
    pub fn set_auto_scroll(&mut self, on: bool) -> outcome!(()) {
        self.apply(Setting::AutoScroll(on))
    }

    /// Shows or hides the blinking block cursor. Not stored.
    pub fn set_block_cursor(&mut self, visible: bool) -> outcome!(()) {
        self.apply(Setting::BlockCursor(visible))
    }

    /// Applies `setting` and stores it for the next power-up.
    ///
    /// The module's remember mode is on for this one command only, so it cannot be left on to
    /// wear out the EEPROM. [`init`](Self::init) overrides what was remembered, except for GPOs.
    ///
    /// ```
    /// # use serial_display::{Display, emulator::Emulator, model::MoiAv162, transport::I2cTransport};
    /// # let module = Emulator::new(MoiAv162);
    /// # let mut display = Display::new(I2cTransport::new(module.i2c(), module.delay()), MoiAv162);
    /// use serial_display::matrix_orbital::Setting;
    ///
    /// display.remember(Setting::BlockCursor(false))?;
    /// assert_eq!(module.eeprom_writes(), 1);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn remember(&mut self, setting: Setting) -> outcome!(()) {
        self.save(
            Save::WhileRemembering,
            State::<M>::check_setting(setting),
            move |state, (), out| {
                state.apply(setting, out);
            },
        )
    }

    /// Stores the text that the module shows at power-up, padded with spaces.
    ///
    /// It wraps and takes `\n` as [`write_str`](Self::write_str) does, and has to fit.
    /// `\x00` to `\x07` show the [start-up characters](Self::save_startup_char).
    pub fn save_startup_screen(&mut self, text: &str) -> outcome!(()) {
        self.save_screen(startup_text::<M>(text))
    }

    /// As [`save_startup_screen`](Self::save_startup_screen), in the module's own codes.
    pub fn save_startup_bytes(&mut self, codes: &[u8]) -> outcome!(()) {
        self.save_screen(startup_codes::<M>(codes.iter().copied()))
    }

    /// Stores 16 bytes of your own, which [`read_customer_data`](Self::read_customer_data) gives
    /// back as they are.
    pub fn save_customer_data(&mut self, data: &[u8; 16]) -> outcome!(()) {
        let encode = |_: &mut _, opcode, out: &mut _| command(opcode, out);
        self.save_with_payload(
            Save::WhileRemembering,
            Ok(opcode::SAVE_CUSTOMER_DATA),
            encode,
            data,
        )
    }

    fn save_screen(&mut self, screen: Checked<<M::Cells as Storage>::Area<u8>>) -> outcome!(()) {
        body!({
            let screen = screen?;
            let encode = |_: &mut _, opcode, out: &mut _| command(opcode, out);
            let (opcode, codes) = (Ok(opcode::SAVE_STARTUP_SCREEN), M::Cells::flat(&screen));
            wait!(self.save_with_payload(Save::WhileRemembering, opcode, encode, codes))
        })
    }

    pub(super) fn apply(&mut self, setting: Setting) -> outcome!(()) {
        self.send_checked(State::<M>::check_setting(setting), move |state, (), out| {
            state.apply(setting, out)
        })
    }
}
