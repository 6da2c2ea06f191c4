//! The Matrix Orbital backend.

mod cells;
mod commands;
mod modes;
pub mod opcode;
mod recovery;
mod saving;
mod settings;
mod shapes;
mod startup;
mod text;

use core::marker::PhantomData;

pub use recovery::FILLER;
pub use saving::{Save, Saving};
pub use startup::{startup_codes, startup_text};

use super::{Bytes, Knowledge};
use crate::matrix_orbital::FactorySet;
use crate::model::{CellGrid, MatrixOrbitalModel};

/// What the user has asked of a Matrix Orbital module.
///
/// The order is fixed so that the fields in most use are within reach of a Cortex-M0's loads.
#[repr(C)]
pub struct State<M> {
    /// `None` until a mode leaves its default.
    mode_handler: Option<modes::Handler<M>>,
    knowledge: Knowledge,
    /// The user's cursor. After a character that fills its row, `column` is one past the last.
    column: u8,
    row: u8,
    /// The cell that holds the module's cursor, `AT_CURSOR` or `UNKNOWN`.
    position: u16,
    /// Differs from the usual filler only to end a torn address change or bar.
    next_filler: u8,
    /// A save is under way or was cut short, so any byte may go to the EEPROM.
    saving: bool,
    /// The set that all eight slots hold.
    loaded_set: Option<FactorySet>,
    /// The banks that stand in for their factory set, a bit each.
    own_banks: u8,
    /// The modes that differ from those of `init`, a bit each.
    modes: u8,
    timeout_minutes: u8,
    /// `None` until one is set, which spares firmware the code to clear them.
    outputs: Option<Outputs>,
    model: PhantomData<fn() -> M>,
}

/// What the user has set that `init` leaves alone.
#[derive(Clone, Copy, Default)]
struct Outputs {
    brightness: Option<u8>,
    contrast: Option<u8>,
    /// The GPOs that have been switched and those that are on, a bit each.
    switched_gpos: u8,
    gpos_on: u8,
}

const UNKNOWN: u16 = 0;
const AT_CURSOR: u16 = 1;
/// `position` counts cells from here.
const FIRST_CELL: u16 = 2;

impl<M: MatrixOrbitalModel> State<M> {
    const COLUMNS: u8 = M::Cells::COLUMNS;
    const ROWS: u8 = M::Cells::ROWS;

    fn outputs(&mut self) -> &mut Outputs {
        self.outputs.get_or_insert_default()
    }
}

/// Starts a command. Its arguments follow.
#[inline(never)]
pub fn command(opcode: u8, out: &mut Bytes) {
    out.push(opcode::PREFIX);
    out.push(opcode);
}

pub fn command_with(opcode: u8, argument: u8, out: &mut Bytes) {
    command(opcode, out);
    out.push(argument);
}

fn goto(column: u8, row: u8, out: &mut Bytes) {
    command_with(opcode::GOTO, column + 1, out);
    out.push(row + 1);
}
