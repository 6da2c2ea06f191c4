//! The Noritake GU-7000 dot matrix modules.

use core::time::Duration;

use super::{Cells, DotGrid, DotMatrix, Model};
use crate::charset::{AllTables, CodeTables};

/// The Noritake GU-7000 command set, for [`Model::Protocol`].
#[derive(Debug)]
pub enum Noritake {}

/// The facts of a Noritake GU-7000 module.
pub trait NoritakeModel: Model<Protocol = Noritake> {
    /// The size of the glass, as [`DotMatrix`].
    type Matrix: DotGrid;
    /// The code tables that Unicode text may use.
    type Tables: CodeTables;
    /// Columns of memory, shown and hidden together.
    const MEMORY_WIDTH: u16 = 512;
    /// Bytes in the serial receive buffer.
    const RECEIVE_BUFFER: u16 = 252;
    /// The time that the module needs for a byte.
    const BYTE_TIME: Duration = Duration::from_micros(152);
    /// Whether the module has the dot-unit commands. If so, implement [`HasDotUnit`] too.
    const DOT_UNIT: bool = false;
}

/// A module with the dot-unit commands: images and text at any dot, and memory copy.
#[diagnostic::on_unimplemented(message = "`{Self}` has no dot-unit commands")]
pub trait HasDotUnit: NoritakeModel {}

/// GU140X16J-7000D: a 140×16 dot VFD, serial or parallel.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gu140x16j;

impl Model for Gu140x16j {
    type Protocol = Noritake;
    type Cells = Cells<20, 2>;
}

impl NoritakeModel for Gu140x16j {
    type Matrix = DotMatrix<140, 2>;
    type Tables = AllTables;
    const DOT_UNIT: bool = true;
}

impl HasDotUnit for Gu140x16j {}
