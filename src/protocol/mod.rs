//! Checked values in, bytes out. Nothing here touches a bus.

#[cfg(feature = "emulator")]
use crate::model::description::Description;
use crate::model::{MatrixOrbital, MatrixOrbitalModel, Noritake, NoritakeModel};

/// Ties a command set to its backend for the model `M`.
pub trait Family<M> {
    #[cfg(feature = "emulator")]
    fn describe() -> Description;
}

impl<M: MatrixOrbitalModel> Family<M> for MatrixOrbital {
    #[cfg(feature = "emulator")]
    fn describe() -> Description {
        Description::matrix_orbital::<M>()
    }
}

impl<M: NoritakeModel> Family<M> for Noritake {
    #[cfg(feature = "emulator")]
    fn describe() -> Description {
        Description::noritake::<M>()
    }
}
