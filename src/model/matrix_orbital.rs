//! The Matrix Orbital character modules.

use core::time::Duration;

use super::{Cells, Model};
use crate::charset::{European, Rom};

/// The Matrix Orbital command set, for [`Model::Protocol`].
#[derive(Debug)]
pub enum MatrixOrbital {}

/// The kind of glass, which decides how brightness is sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Panel {
    /// A VFD with four levels, of which 3 is the brightest.
    Vfd,
    /// A VFD with four levels, of which 0 is the brightest.
    VfdReversed,
    /// An LCD whose backlight has 256 levels.
    Lcd,
}

/// The facts of a Matrix Orbital module.
pub trait MatrixOrbitalModel: Model<Protocol = MatrixOrbital> {
    /// The character ROM.
    type Rom: Rom;
    /// The kind of glass.
    const PANEL: Panel;
    /// The number of general purpose outputs, 8 at most.
    const GPOS: u8 = 3;
    /// The number of custom character banks. With any, implement [`HasBanks`] too.
    const BANKS: u8 = 0;
    /// The pause after each byte of a command that writes the EEPROM.
    const EEPROM_BYTE_TIME: Duration = Duration::from_millis(33);
}

/// A module with adjustable contrast: an LCD.
#[diagnostic::on_unimplemented(message = "`{Self}` has no contrast setting")]
pub trait HasContrast: MatrixOrbitalModel {}

/// A module that keeps [`BANKS`](MatrixOrbitalModel::BANKS) banks of custom characters.
///
/// Some sisters drive fans with the same opcodes, so banks are not part of the protocol.
#[diagnostic::on_unimplemented(message = "`{Self}` has no custom character banks")]
pub trait HasBanks: MatrixOrbitalModel {}

/// MOI-AV202C: a 20×2 VFD on I²C.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct MoiAv202c;

impl Model for MoiAv202c {
    type Protocol = MatrixOrbital;
    type Cells = Cells<20, 2>;
}

impl MatrixOrbitalModel for MoiAv202c {
    type Rom = European;
    const PANEL: Panel = Panel::Vfd;
    const BANKS: u8 = 4;
}

impl HasBanks for MoiAv202c {}

/// MOI-AV162: a 16×2 VFD on I²C.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct MoiAv162;

impl Model for MoiAv162 {
    type Protocol = MatrixOrbital;
    type Cells = Cells<16, 2>;
}

impl MatrixOrbitalModel for MoiAv162 {
    type Rom = European;
    const PANEL: Panel = Panel::VfdReversed;
    const BANKS: u8 = 4;
}

impl HasBanks for MoiAv162 {}

/// MOU-AL202: a 20×2 LCD on USB serial, at 19,200 baud.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct MouAl202;

impl Model for MouAl202 {
    type Protocol = MatrixOrbital;
    type Cells = Cells<20, 2>;
}

impl MatrixOrbitalModel for MouAl202 {
    type Rom = European;
    const PANEL: Panel = Panel::Lcd;
    const BANKS: u8 = 5;
    const EEPROM_BYTE_TIME: Duration = Duration::from_millis(5);
}

impl HasBanks for MouAl202 {}
impl HasContrast for MouAl202 {}
