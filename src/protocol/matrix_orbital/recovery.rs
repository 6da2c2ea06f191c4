//! Bringing a Matrix Orbital module back to rest.

use core::marker::PhantomData;

use super::{AT_CURSOR, Modes, State, UNKNOWN, command, command_with, opcode};
use crate::link::Timing;
use crate::model::{MatrixOrbitalModel, Panel};
use crate::protocol::{Bytes, Glass, Knowledge, Recovery, bit};
use crate::time::micros;

/// A carriage return. It is no opcode, and as text it draws nothing. As an argument, 13 is no
/// GPO, slot, bank or lock key, and being odd it is no address. Where it is a valid argument
/// (`42`, `47`, `93`, `A0`), the replay sets that mode again before anything else is sent.
pub const FILLER: u8 = 0x0D;

impl<M: MatrixOrbitalModel> State<M> {
    /// Enough for the longest commands: the start-up screen and the customer data.
    const MOST_FILLERS: u16 = if Self::CELLS > 16 { Self::CELLS } else { 16 };

    /// Chooses the byte that goes first if `33` is torn: the module's present address, so that it
    /// stays there. While the opcode itself is in doubt, that byte could be read as an opcode
    /// instead, so it has to be one that the module does not know.
    pub fn guard_address_change(&mut self, present: u8, new: u8, opcode_arrived: bool) {
        let lcd = matches!(M::PANEL, Panel::Lcd);
        let is_harmless = |&byte: &u8| {
            byte != opcode::PREFIX
                && (opcode_arrived || !(opcode::is_known(byte) || lcd && byte == opcode::CONTRAST))
        };
        self.next_filler = [present, new]
            .into_iter()
            .find(is_harmless)
            .unwrap_or(FILLER);
    }

    pub fn end_address_change(&mut self) {
        self.next_filler = FILLER;
    }

    /// Takes it that another module than the one known may be listening.
    pub fn doubt_module(&mut self) {
        self.end_address_change();
        self.knowledge.owe(Self::MOST_FILLERS);
    }
}

impl<M: MatrixOrbitalModel> Recovery for State<M> {
    const TIMING: Timing = Timing::UNLIMITED;

    const HAS_ACTIONS: bool = false;
    const REPLAY_STEPS: u8 = 1;

    // `4E` has the most arguments of the commands that store nothing.
    const COMMAND_FILLERS: u16 = 9;

    fn new() -> Self {
        Self {
            knowledge: Knowledge::nothing(Self::MOST_FILLERS),
            modes: Modes::INITIAL,
            column: 0,
            row: 0,
            row_filled: false,
            position: UNKNOWN,
            loaded_set: None,
            own_banks: 0,
            brightness: None,
            contrast: None,
            switched_gpos: 0,
            gpos_on: 0,
            saving: false,
            next_filler: FILLER,
            model: PhantomData,
        }
    }

    fn restart(&mut self) {
        self.knowledge.fillers_owed = Self::MOST_FILLERS;
        self.modes = Modes::INITIAL;
        self.own_banks = 0;
    }

    fn assume_initialized(&mut self) {
        self.knowledge.fillers_owed = 0;
        self.knowledge.glass = Glass::Blank;
        self.position = AT_CURSOR;
    }

    fn knowledge(&mut self) -> &mut Knowledge {
        &mut self.knowledge
    }

    fn forget(&mut self) {
        self.knowledge.forget_content();
        self.position = UNKNOWN;
        self.loaded_set = None;
    }

    fn filler(&self) -> u8 {
        self.next_filler
    }

    fn replay(&mut self, _step: u8, route_replies: bool, out: &mut Bytes) {
        self.saving = false;
        // First, so that none of the rest is stored.
        command_with(opcode::REMEMBER, 0, out);
        let Modes {
            wrap,
            scroll,
            underline,
            block,
            ..
        } = self.modes;
        for mode in [wrap, scroll, underline, block] {
            command(mode, out);
        }
        self.send_power(out);
        if route_replies {
            command_with(opcode::ROUTE_REPLIES, 0, out);
        }
    }

    fn restore(&mut self, out: &mut Bytes) {
        if let Some(level) = self.brightness {
            command_with(Self::BRIGHTNESS, level, out);
        }
        if let Some(level) = self.contrast {
            command_with(opcode::CONTRAST, level, out);
        }
        for index in 0..M::GPOS.min(8) {
            if self.switched_gpos & bit(index) != 0 {
                self.set_gpo(index + 1, self.gpos_on & bit(index) != 0, out);
            }
        }
    }

    fn finish(&mut self, out: &mut Bytes) {
        if self.modes.shows_cursor() {
            self.place_cursor(out);
        }
    }

    fn filler_pause_us(&self) -> Option<u32> {
        self.saving.then_some(const { micros(M::EEPROM_BYTE_TIME) })
    }

    fn filler_sent(&mut self) {
        self.next_filler = FILLER;
    }
}
