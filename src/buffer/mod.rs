//! Frames drawn in RAM, and the planning of a flush. Nothing here touches a bus.

#[cfg(feature = "graphics")]
mod canvas;
mod screen;

#[cfg(feature = "graphics")]
pub use canvas::Canvas;
pub use screen::{Align, Direction, Region, Screen};

use crate::model::Model;
use crate::protocol::{Bytes, Knowledge, StateOf};

/// What [`Display::flush`](crate::Display::flush) can send to the model `M`: a [`Screen`], or on a
/// Noritake a `Canvas`. Sealed: its supertrait is not part of the API.
pub trait Buffer<M: Model>: Flush<M> {}

/// These take no `self`, so that they cannot clash with the methods of a user's own trait.
#[doc(hidden)]
pub trait Flush<M: Model>: Send + Sync {
    /// Lives in the caller's frame, so that it is never moved.
    type Plan: Send;

    fn empty_plan() -> Self::Plan;
    /// Needs a module that is at rest, since recovery changes what is known of it.
    fn plan(buffer: &mut Self, plan: &mut Self::Plan, state: &mut StateOf<M>);
    /// Encodes a little of the plan, and says whether to go on.
    fn step(buffer: &Self, plan: &mut Self::Plan, state: &mut StateOf<M>, out: &mut Bytes) -> bool;
    /// Takes note that all of the plan has been sent.
    fn commit(buffer: &mut Self, knowledge: &mut Knowledge);
}

/// Names a frame by its content (FNV-1a), so that any buffer can go to any display, and each
/// still knows whether the glass shows what it sent last.
#[derive(Clone, Copy)]
struct Stamp(u32);

impl Stamp {
    /// The stamp of no frame.
    const NONE: u32 = 0;

    const fn new() -> Self {
        Self(0x811C_9DC5)
    }

    /// Takes bytes and no wider values, whose high bits would reach too few bits of the hash.
    fn add(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.0 = (self.0 ^ u32::from(byte)).wrapping_mul(0x0100_0193);
        }
    }

    fn finish(self) -> u32 {
        self.0.max(1)
    }

    fn matches(stamp: u32, knowledge: &Knowledge) -> bool {
        stamp != Self::NONE && stamp == knowledge.stamp
    }
}
