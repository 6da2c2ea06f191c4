//! Units that differ from their model in one fact.

use core::time::Duration;

use super::{
    HasBanks, HasContrast, HasDotUnit, MatrixOrbital, MatrixOrbitalModel, Model, Noritake,
    NoritakeModel, Panel,
};
use crate::charset::{CodeTables, Rom};

/// A Matrix Orbital model with another character ROM.
///
/// ```
/// use serial_display::charset::Japanese;
/// use serial_display::emulator::Emulator;
/// use serial_display::model::{MoiAv202c, WithRom};
///
/// let module = Emulator::new(WithRom(MoiAv202c, Japanese));
/// module.feed(&[0xB1]);
/// assert!(module.text().starts_with('ｱ'));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct WithRom<M, R>(pub M, pub R);

/// A Matrix Orbital VFD that dims when it should brighten: `ReversedBrightness(MoiAv202c)`.
///
/// It makes no difference to an LCD.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ReversedBrightness<M>(pub M);

/// A Noritake model whose Unicode text uses one code table, so that no other is linked:
/// `WithTable(Gu140x16j, Pc866)`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct WithTable<M, T>(pub M, pub T);

impl<M: MatrixOrbitalModel, R: Rom> Model for WithRom<M, R> {
    type Protocol = MatrixOrbital;
    type Cells = M::Cells;
}

impl<M: MatrixOrbitalModel, R: Rom> MatrixOrbitalModel for WithRom<M, R> {
    type Rom = R;
    const PANEL: Panel = M::PANEL;
    const GPOS: u8 = M::GPOS;
    const BANKS: u8 = M::BANKS;
    const EEPROM_BYTE_TIME: Duration = M::EEPROM_BYTE_TIME;
}

impl<M: HasContrast, R: Rom> HasContrast for WithRom<M, R> {}
impl<M: HasBanks, R: Rom> HasBanks for WithRom<M, R> {}

impl<M: MatrixOrbitalModel> Model for ReversedBrightness<M> {
    type Protocol = MatrixOrbital;
    type Cells = M::Cells;
}

impl<M: MatrixOrbitalModel> MatrixOrbitalModel for ReversedBrightness<M> {
    type Rom = M::Rom;
    const PANEL: Panel = match M::PANEL {
        Panel::Vfd => Panel::VfdReversed,
        Panel::VfdReversed => Panel::Vfd,
        Panel::Lcd => Panel::Lcd,
    };
    const GPOS: u8 = M::GPOS;
    const BANKS: u8 = M::BANKS;
    const EEPROM_BYTE_TIME: Duration = M::EEPROM_BYTE_TIME;
}

impl<M: HasContrast> HasContrast for ReversedBrightness<M> {}
impl<M: HasBanks> HasBanks for ReversedBrightness<M> {}

impl<M: NoritakeModel, T: CodeTables> Model for WithTable<M, T> {
    type Protocol = Noritake;
    type Cells = M::Cells;
}

impl<M: NoritakeModel, T: CodeTables> NoritakeModel for WithTable<M, T> {
    type Matrix = M::Matrix;
    type Tables = T;
    const MEMORY_WIDTH: u16 = M::MEMORY_WIDTH;
    const RECEIVE_BUFFER: u16 = M::RECEIVE_BUFFER;
    const BYTE_TIME: Duration = M::BYTE_TIME;
    const DOT_UNIT: bool = M::DOT_UNIT;
}

impl<M: HasDotUnit, T: CodeTables> HasDotUnit for WithTable<M, T> {}
