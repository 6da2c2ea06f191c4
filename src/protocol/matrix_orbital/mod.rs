//! The Matrix Orbital backend.

mod cells;
mod commands;
pub mod opcode;
mod recovery;
mod settings;
mod shapes;
mod startup;
mod text;

use core::marker::PhantomData;

pub use recovery::FILLER;
pub use settings::Save;
pub use startup::{startup_codes, startup_text};

use super::{Bytes, Knowledge};
use crate::matrix_orbital::FactorySet;
use crate::model::{CellGrid, MatrixOrbitalModel};

/// What the user has asked of a Matrix Orbital module.
pub struct State<M> {
    knowledge: Knowledge,
    modes: Modes,
    /// The user's cursor.
    column: u8,
    row: u8,
    /// The last character filled its row.
    row_filled: bool,
    /// The cell that holds the module's cursor, `AT_CURSOR` or `UNKNOWN`.
    position: u16,
    /// The set that all eight slots hold.
    loaded_set: Option<FactorySet>,
    /// The banks that stand in for their factory set, a bit each.
    own_banks: u8,
    brightness: Option<u8>,
    contrast: Option<u8>,
    /// The GPOs that have been switched and those that are on, a bit each.
    switched_gpos: u8,
    gpos_on: u8,
    /// A save was cut short, so fillers may go to the EEPROM.
    saving: bool,
    /// Differs from the usual filler only to end a torn address change.
    next_filler: u8,
    model: PhantomData<fn() -> M>,
}

const AT_CURSOR: u16 = 0;
const UNKNOWN: u16 = 1;
/// `position` counts cells from here.
const FIRST_CELL: u16 = 2;

/// Each mode as the opcode that sets it, which keeps the replay small.
#[derive(Clone, Copy)]
#[repr(C, align(4))]
struct Modes {
    wrap: u8,
    scroll: u8,
    underline: u8,
    block: u8,
    power: u8,
    timeout_minutes: u8,
}

impl Modes {
    const INITIAL: Self = Self {
        wrap: opcode::WRAP_ON,
        scroll: opcode::SCROLL_OFF,
        underline: opcode::UNDERLINE_OFF,
        block: opcode::BLOCK_OFF,
        power: opcode::ON,
        timeout_minutes: 0,
    };

    fn wraps(&self) -> bool {
        self.wrap == opcode::WRAP_ON
    }

    fn scrolls(&self) -> bool {
        self.scroll == opcode::SCROLL_ON
    }

    fn shows_cursor(&self) -> bool {
        self.underline == opcode::UNDERLINE_ON || self.block == opcode::BLOCK_ON
    }
}

impl<M: MatrixOrbitalModel> State<M> {
    const COLUMNS: u8 = M::Cells::COLUMNS;
    const ROWS: u8 = M::Cells::ROWS;
    const CELLS: u16 = Self::COLUMNS as u16 * Self::ROWS as u16;
}

/// Starts a command. Its arguments follow.
#[inline(never)]
pub fn command(opcode: u8, out: &mut Bytes) {
    out.push(opcode::PREFIX);
    out.push(opcode);
}

#[inline(never)]
pub fn command_with(opcode: u8, argument: u8, out: &mut Bytes) {
    command(opcode, out);
    out.push(argument);
}

fn goto(column: u8, row: u8, out: &mut Bytes) {
    command_with(opcode::GOTO, column + 1, out);
    out.push(row + 1);
}
