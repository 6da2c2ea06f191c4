//! What each module is and can do. Models hold data only and never touch a bus.
//!
//! | Model | Glass | Cells | Link |
//! |---|---|---|---|
//! | [`MoiAv202c`] | VFD | 20×2 | I²C |
//! | [`MoiAv162`] | VFD | 16×2 | I²C |
//! | [`MouAl202`] | LCD | 20×2 | USB serial |
//! | [`Gu140x16j`] | VFD, 140×16 dots | 20×2 | serial or parallel |
//!
//! The traits are open, so a sister module takes a few lines:
//!
//! ```
//! use serial_display::charset::Japanese;
//! use serial_display::model::{Cells, HasContrast, MatrixOrbital, MatrixOrbitalModel, Model, Panel};
//!
//! #[derive(Clone, Copy)]
//! struct Lk204;
//!
//! impl Model for Lk204 {
//!     type Protocol = MatrixOrbital;
//!     type Cells = Cells<20, 4>;
//! }
//!
//! impl MatrixOrbitalModel for Lk204 {
//!     type Rom = Japanese;
//!     const PANEL: Panel = Panel::Lcd;
//!     const GPOS: u8 = 6;
//! }
//!
//! impl HasContrast for Lk204 {}
//! ```

#[cfg(feature = "emulator")]
pub(crate) mod description;
mod geometry;
mod matrix_orbital;
mod noritake;
mod variant;

pub use geometry::{CellGrid, Cells, DotGrid, DotMatrix};
pub(crate) use geometry::{Storage, Zero};
pub use matrix_orbital::{
    HasBanks, HasContrast, MatrixOrbital, MatrixOrbitalModel, MoiAv162, MoiAv202c, MouAl202, Panel,
};
pub use noritake::{Gu140x16j, HasDotUnit, Noritake, NoritakeModel};
pub use variant::{ReversedBrightness, WithRom, WithTable};

use crate::protocol::Family;

/// A display module: its command set and its size in characters.
///
/// Implement it together with [`MatrixOrbitalModel`] or [`NoritakeModel`]; the
/// [module page](self) has an example.
pub trait Model: Copy {
    /// The command set: [`MatrixOrbital`] or [`Noritake`].
    type Protocol: Protocol<Self>;
    /// The size in characters, as [`Cells`]. On a Noritake, a cell is 7×8 dots.
    type Cells: CellGrid;
}

/// A command set that the driver speaks to the model `M`. Sealed: its supertrait is not part of the API.
pub trait Protocol<M>: Family<M> {}

impl<M: MatrixOrbitalModel> Protocol<M> for MatrixOrbital {}
impl<M: NoritakeModel> Protocol<M> for Noritake {}
