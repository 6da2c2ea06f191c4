//! Bringing a Matrix Orbital module back to rest.

use core::marker::PhantomData;

use super::modes::{Event, SPARES_LEVELS};
use super::opcode::{self, PREFIX};
use super::{AT_CURSOR, State, UNKNOWN};
use crate::link::Timing;
use crate::model::{MatrixOrbitalModel, Panel};
use crate::protocol::{Bytes, CellWriter, Glass, Knowledge, Recovery, bit};
use crate::time::micros;

/// A carriage return. It is no opcode, and as text it draws nothing. As an argument, 13 is no
/// GPO, slot, bank or lock key, and being odd it is no address. Where it is a valid argument
/// (`42`, `47`, `50`, `93`, `99`, `A0`), the replay sets that mode again before anything else is
/// sent. Bars and the address change choose another first filler.
pub const FILLER: u8 = 0x0D;

/// Remember goes off first, so that none of the rest is stored.
#[rustfmt::skip]
static INITIAL: [u8; 17] = [
    PREFIX, opcode::REMEMBER, 0,
    PREFIX, opcode::WRAP_ON,
    PREFIX, opcode::SCROLL_OFF,
    PREFIX, opcode::UNDERLINE_OFF,
    PREFIX, opcode::BLOCK_OFF,
    PREFIX, opcode::ON, 0,
    PREFIX, opcode::ROUTE_REPLIES, 0,
];

/// The length of `INITIAL` without the routing of replies.
const DEFAULT_MODES: usize = 14;

impl<M: MatrixOrbitalModel> State<M> {
    /// Enough for the longest commands: the start-up screen and the customer data.
    const MOST_FILLERS: u16 = if Self::CELLS > 16 { Self::CELLS } else { 16 };

    /// Chooses the byte that goes first if `33` is torn: the module's present address, so that it
    /// stays there. While the opcode itself is in doubt, that byte could be read as an opcode
    /// instead, so it has to be one that the module does not know.
    pub fn guard_address_change(&mut self, present: u8, new: u8, opcode_arrived: bool) {
        let lcd = matches!(M::PANEL, Panel::Lcd);
        let is_harmless = |&byte: &u8| {
            byte != PREFIX
                && (opcode_arrived || !(opcode::is_known(byte) || lcd && byte == opcode::CONTRAST))
        };
        self.next_filler = [present, new]
            .into_iter()
            .find(is_harmless)
            .unwrap_or(FILLER);
    }

    /// 13 would be a column or a length of a torn bar. The prefix is out of range as either, and
    /// anywhere else it makes an unknown command with the next filler.
    pub(super) fn guard_bar(&mut self) {
        self.next_filler = PREFIX;
    }

    /// Sets whether each batch is followed by the EEPROM's pause.
    pub fn set_saving(&mut self, saving: bool) {
        self.saving = saving;
    }

    /// Takes it that another module than the one known may be listening.
    pub fn doubt_module(&mut self) {
        self.next_filler = FILLER;
        self.knowledge.owe(Self::MOST_FILLERS);
    }
}

impl<M: MatrixOrbitalModel> Recovery for State<M> {
    const TIMING: Timing = Timing::UNPACED;

    const HAS_ACTIONS: bool = false;
    const REPLAY_STEPS: i32 = 1;

    // `4E` has the most arguments of the commands that store nothing.
    const COMMAND_FILLERS: u16 = 9;

    fn new() -> Self {
        Self {
            mode_handler: None,
            knowledge: Knowledge::nothing(Self::MOST_FILLERS),
            column: 0,
            row: 0,
            position: UNKNOWN,
            next_filler: FILLER,
            saving: false,
            loaded_set: None,
            own_banks: 0,
            modes: 0,
            timeout_minutes: 0,
            outputs: None,
            model: PhantomData,
        }
    }

    fn restart(&mut self) {
        let is_at_rest = self.knowledge.fillers_owed == 0;
        self.modes = if is_at_rest { SPARES_LEVELS } else { 0 };
        self.knowledge.fillers_owed = Self::MOST_FILLERS;
        (self.own_banks, self.timeout_minutes) = (0, 0);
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

    fn replay(&mut self, _steps_left: u8, route_replies: bool, out: &mut Bytes) {
        self.saving = false;
        if !self.tell(out, Event::Replay(route_replies)) {
            out.extend(if route_replies {
                &INITIAL
            } else {
                &INITIAL[..DEFAULT_MODES]
            });
        }
    }

    fn restore(&mut self, out: &mut Bytes) {
        let outputs = *self.outputs();
        for index in 0..M::GPOS {
            if outputs.switched_gpos & bit(index) != 0 {
                self.set_gpo(index + 1, outputs.gpos_on & bit(index) != 0, out);
            }
        }
    }

    fn clear(&mut self, out: &mut Bytes) {
        self.send_homing(opcode::CLEAR, out);
        self.knowledge.glass = Glass::Blank;
    }

    fn finish(&mut self, out: &mut Bytes) {
        self.tell(out, Event::Finish);
    }

    fn wait_ms(&self) -> u32 {
        if self.saving {
            const { micros(M::EEPROM_BYTE_TIME).div_ceil(1_000) }
        } else {
            0
        }
    }

    fn piece_sent(&mut self) {
        self.next_filler = FILLER;
    }
}
