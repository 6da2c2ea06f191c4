//! The Noritake backend.

mod actions;
mod cells;
mod commands;
mod cursor;
mod deviations;
mod dot_text;
mod download;
mod encoding;
mod grid;
mod images;
mod memory;
mod recovery;
pub mod setting;
mod text;
mod viewport;
mod windows;

use core::marker::PhantomData;

pub use actions::{blink_times, half_seconds};
pub use dot_text::DotText;
pub use images::ImageStream;
pub use memory::Copying;

use super::{Knowledge, Place};
use crate::model::{DotGrid, NoritakeModel};
use viewport::Viewport;
use windows::Pane;

/// The width of a character in the default font.
pub const CELL_WIDTH: u16 = 7;

const BACK: u8 = 0x08;
const FORWARD: u8 = 0x09;
const DOWN: u8 = 0x0A;
const HOME: u8 = 0x0B;
const CLEAR: u8 = 0x0C;
const RETURN: u8 = 0x0D;
const ESC: u8 = 0x1B;
const US: u8 = 0x1F;

/// What the user has asked of a Noritake module.
///
/// The order is fixed so that the fields in most use are within reach of a Cortex-M0's loads.
#[repr(C)]
pub struct State<M> {
    knowledge: Knowledge,
    /// While this is `None`, the module has its defaults and the fields for them are unused.
    deviations: Option<deviations::Handler<M>>,
    blocked_ms: u32,
    has_reset: bool,
    has_initialized: bool,
    /// The windows in which the module's cursor is the user's, a bit each.
    placed: u8,
    /// The user windows that have to be defined again before use, a bit each.
    moved_windows: u8,
    viewport: Viewport,
    /// The settings as the user chose them, and as the module has them. The driver changes the
    /// module's for its own ends, and changes them back only when a call depends on them.
    wanted: [u8; setting::COUNT],
    actual: [u8; setting::COUNT],
    /// The base window, then the user windows.
    panes: [Pane; 5],
    /// The arguments of the endless blink, or those that stop it.
    blink: [u8; 4],
    /// The next step in bringing the picture home.
    rebase_step: u8,
    /// The memory y of the last text at a dot position.
    text_y: u8,
    /// The last download character to be deleted, or 0.
    deleted_code: u8,
    downloads: heapless::Vec<u8, { download::MOST }, u8>,
    /// The place of the base window's cursor after a flush.
    parked: Place,
    model: PhantomData<fn() -> M>,
}

impl<M: NoritakeModel> State<M> {
    const WIDTH: u16 = {
        assert!(
            M::MEMORY_WIDTH >= M::Matrix::WIDTH + CELL_WIDTH && M::MEMORY_WIDTH <= 4096,
            "`MEMORY_WIDTH` has to be a cell wider than the glass, and 4,096 at most"
        );
        M::Matrix::WIDTH
    };
    const ROWS: u8 = M::Matrix::ROWS;
    const HEIGHT: u16 = Self::ROWS as u16 * 8;
    const MEMORY: u16 = M::MEMORY_WIDTH;
}

/// Starts a command of the form `1F 28 group function`.
#[inline(never)]
fn function(group: u8, number: u8, out: &mut super::Bytes) {
    out.push_word(u16::from_le_bytes([US, 0x28]));
    out.push(group);
    out.push(number);
}
