//! Checked values in, bytes out. Nothing here touches a bus.
//!
//! Each backend keeps the state that the user has asked for, and changes it as it encodes. After
//! a fault the driver replays that state, so it never matters how much of a call arrived.

mod bytes;
mod exchange;
mod knowledge;
pub mod matrix_orbital;
pub mod noritake;
mod text;

pub use bytes::Bytes;
pub use exchange::{Exchange, Job, fill_batch};
pub use knowledge::{Glass, Knowledge, bit};
pub use text::{TextPiece, TextWindow};

use crate::charset::shaping::Repertoire;
use crate::error::Checked;
use crate::link::Timing;
#[cfg(feature = "emulator")]
use crate::model::description::Description;
use crate::model::{CellGrid, MatrixOrbital, MatrixOrbitalModel, Model, Noritake, NoritakeModel};
use crate::{Brightness, CustomChar};

pub type StateOf<M> = <<M as Model>::Protocol as Family<M>>::State;

/// Ties a command set to its backend for the model `M`.
#[doc(hidden)]
pub trait Family<M> {
    type State: Recovery + Commands + CellWriter + Repertoire + Send + Sync;

    #[cfg(feature = "emulator")]
    fn describe() -> Description;
}

impl<M: MatrixOrbitalModel> Family<M> for MatrixOrbital {
    type State = matrix_orbital::State<M>;

    #[cfg(feature = "emulator")]
    fn describe() -> Description {
        Description::matrix_orbital::<M>()
    }
}

impl<M: NoritakeModel> Family<M> for Noritake {
    type State = noritake::State<M>;

    #[cfg(feature = "emulator")]
    fn describe() -> Description {
        Description::noritake::<M>()
    }
}

/// How a module is brought from any state to the one that the user has asked for.
pub trait Recovery {
    const TIMING: Timing;
    /// Whether the module has a reset, a viewport and commands that block.
    const HAS_ACTIONS: bool;
    const REPLAY_STEPS: i32;
    /// The fillers that end any command without a payload.
    const COMMAND_FILLERS: u16;

    /// The state for a module of which nothing is known.
    fn new() -> Self;
    /// Returns to the modes of `new`, and doubts the module as much.
    fn restart(&mut self);
    /// Takes it that `init` has just succeeded.
    fn assume_initialized(&mut self);
    /// Comes before any call that may take the module from its default settings.
    fn leave_defaults(&mut self) {}
    fn knowledge(&mut self) -> &mut Knowledge;
    /// Drops whatever a fault may have made untrue.
    fn forget(&mut self);
    /// The next filler: a byte that does least harm as an opcode, as an argument and as text.
    fn filler(&self) -> u8;
    /// Encodes a part of all the modes.
    fn replay(&mut self, steps_left: u8, route_replies: bool, out: &mut Bytes);
    /// Encodes the settings that only a restart of the module loses.
    fn restore(&mut self, _out: &mut Bytes) {}
    fn clear(&mut self, out: &mut Bytes);
    /// Ends a call: a visible cursor goes where the user put it.
    fn finish(&mut self, out: &mut Bytes);

    /// Whether the reset pin, if there is one, should be pulsed.
    fn wants_reset(&self) -> bool {
        false
    }
    fn reset_done(&mut self, _pulsed: bool) {}
    /// How long the module may need for the bytes encoded so far.
    fn wait_ms(&self) -> u32;
    /// Counts time off `wait_ms`, and says whether to ask it again.
    fn waited(&mut self, _ms: u32) -> bool {
        false
    }
    /// Encodes the next piece of a scroll, which goes out piece by piece so that after a fault it
    /// is known which byte is in doubt. With `may_correct`, it can start one that is due.
    fn next_piece(&mut self, _may_correct: bool, _out: &mut Bytes) -> bool {
        false
    }
    /// Takes note that a piece, or on a module without actions any batch, has been sent.
    fn piece_sent(&mut self);
}

/// What every model can do.
pub trait Commands {
    fn home(&mut self, out: &mut Bytes);
    fn check_cursor(&self, column: u8, row: u8) -> Checked<()>;
    fn set_cursor(&mut self, column: u8, row: u8, out: &mut Bytes);
    fn cursor_left(&mut self, out: &mut Bytes);
    fn cursor_right(&mut self, out: &mut Bytes);
    fn show_cursor(&mut self, visible: bool, out: &mut Bytes);

    /// Encodes the next part of what has to precede text, and says whether there was one.
    fn prepare_text(&mut self, _out: &mut Bytes) -> bool {
        false
    }
    /// Writes any byte as text.
    fn put_code(&mut self, code: u8, out: &mut Bytes);
    /// Writes a character that has been shaped for this module.
    fn put_char(&mut self, character: char, out: &mut Bytes);

    fn check_slot(&self, slot: u8) -> Checked<()>;
    fn define_char(&mut self, slot: u8, shape: CustomChar, out: &mut Bytes);

    fn brightness_level(brightness: Brightness) -> Checked<u8>;
    fn set_brightness(&mut self, level: u8, out: &mut Bytes);
    fn set_on(&mut self, on: bool, out: &mut Bytes);
}

/// Where a module's cursor stands among the cells, which count along the rows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Place {
    Unknown,
    Cell(u16),
    /// Just past the end of a row. The next character goes in this cell, but it is not known
    /// whether the cursor has moved there yet.
    BeforeCell(u16),
}

/// Writing single cells in any order, for a `Screen`.
pub trait CellWriter {
    type Grid: CellGrid;
    const CELLS: u16 = Self::Grid::COLUMNS as u16 * Self::Grid::ROWS as u16;
    /// Whether the cells form a ring that is crossed by rewriting them (Matrix Orbital), rather
    /// than a grid with moves of its own.
    const RING: bool;
    /// Whether cells change at once when their custom character does.
    const LIVE_SLOTS: bool;
    /// Whether writing every cell covers every dot.
    const CELLS_COVER_GLASS: bool = true;

    /// The cell after `cell`, round the ring.
    fn next_cell(cell: u16) -> u16 {
        if cell + 1 < Self::CELLS { cell + 1 } else { 0 }
    }

    /// Starts a frame, which may turn out to need no byte.
    fn begin_cells(&mut self) {}
    fn place(&self) -> Place;
    /// The cell in which a visible cursor has to end.
    fn destination(&self) -> Option<u16>;
    /// The slots that may be defined, a bit each.
    fn usable_slots(&self) -> u8 {
        0xFF
    }
    /// The bytes that take the cursor to `to`. `writes` says that a character follows.
    fn move_cost(from: Place, to: u16, writes: bool) -> u16;
    fn clear_cost(from: Place) -> u16;
    /// The place after a character has been written in `cell`.
    fn place_after(cell: u16) -> Place;

    /// Sets the modes that the calls below rely on.
    fn enter_cells(&mut self, out: &mut Bytes);
    fn clear_cells(&mut self, out: &mut Bytes);
    /// Moves to `to`, or returns a cell that has to be rewritten on the way before seeking again.
    fn seek(&mut self, to: u16, writes: bool, out: &mut Bytes) -> Option<u16>;
    fn put_cell(&mut self, cell: u16, character: char, out: &mut Bytes);
    fn leave_cells(&mut self, out: &mut Bytes);
}

/// Splits a cell number. There are few rows, and a division would link 400 bytes on a Cortex-M0.
pub fn column_and_row(cell: u16, columns: u16) -> (u16, u16) {
    let (mut column, mut row) = (cell, 0);
    while column >= columns && row < 16 {
        (column, row) = (column - columns, row + 1);
    }
    (column, row)
}
