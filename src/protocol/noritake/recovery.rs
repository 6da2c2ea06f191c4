//! Bringing a Noritake module back to rest, and to the default settings.

use core::marker::PhantomData;

use super::deviations::Event;
use super::setting::{self, SET_DEFAULTS};
use super::viewport::Viewport;
use super::windows::Pane;
use super::{CLEAR, ESC, State, US};
use crate::charset::CodeTable;
use crate::charset::tables::Pages;
use crate::link::Timing;
use crate::model::NoritakeModel;
use crate::protocol::{Bytes, Glass, Knowledge, Place, Recovery};
use crate::time::micros;

/// A counted blink of 28 ms, which ends an endless one.
pub(super) const STOP_BLINKING_MS: u32 = 32;

/// The steps of the replay, which count down.
pub(super) mod step {
    pub const INITIALIZE: u8 = 6;
    pub const CANCEL_WINDOWS: u8 = 5;
    pub const SET_DEFAULTS: u8 = 4;
    pub const SET_FIXED_TABLE: u8 = 3;
    pub const DEFINE_USER_WINDOWS: u8 = 2;
    pub const SET_USER_SETTINGS: u8 = 1;
    pub const LIGHT: u8 = 0;
}

/// Erases the download characters, then all of the memory, as the reset pin would.
static INITIALIZE: [u8; 9] = [ESC, 0x40, 0x10, US, 0x28, 0x77, 0x10, 1, CLEAR];

#[rustfmt::skip]
static CANCEL_WINDOWS: [u8; 24] = [
    US, 0x28, 0x77, 0x02, 1, 0,
    US, 0x28, 0x77, 0x02, 2, 0,
    US, 0x28, 0x77, 0x02, 3, 0,
    US, 0x28, 0x77, 0x02, 4, 0,
];

#[rustfmt::skip]
static LIGHT_STEADILY: [u8; 13] = [
    US, 0x28, 0x61, 0x40, 1,
    US, 0x28, 0x61, 0x11, 0, 1, 1, 1,
];

impl<M: NoritakeModel> State<M> {
    /// Enough for the longest command: an image that fills the memory.
    const MOST_FILLERS: u16 = Self::MEMORY * Self::ROWS as u16;
}

impl<M: NoritakeModel> Recovery for State<M> {
    const TIMING: Timing = Timing::new(M::RECEIVE_BUFFER, micros(M::BYTE_TIME));
    const HAS_ACTIONS: bool = true;
    const REPLAY_STEPS: i32 = step::INITIALIZE as i32 + 1;

    // The memory copy is the longest command without a payload.
    const COMMAND_FILLERS: u16 = 19;

    fn new() -> Self {
        Self {
            knowledge: Knowledge::nothing(Self::MOST_FILLERS),
            deviations: None,
            blocked_ms: 0,
            has_reset: false,
            has_initialized: false,
            wanted: [0; setting::COUNT],
            actual: [0; setting::COUNT],
            placed: 0,
            parked: Place::Unknown,
            viewport: Viewport::HOME,
            blink: [0; 4],
            rebase_step: 0,
            moved_windows: 0,
            text_y: 0,
            deleted_code: 0,
            downloads: heapless::Vec::new(),
            panes: const { [Pane::UNDEFINED; 5] },
            model: PhantomData,
        }
    }

    fn restart(&mut self) {
        self.knowledge.fillers_owed = Self::MOST_FILLERS;
        (self.has_reset, self.has_initialized) = (false, false);
        self.tell(Event::Restart, &mut Bytes::new());
    }

    fn assume_initialized(&mut self) {
        self.knowledge.fillers_owed = 0;
        self.knowledge.glass = Glass::Blank;
        (self.has_reset, self.has_initialized, self.placed) = (true, true, 1);
    }

    fn leave_defaults(&mut self) {
        self.track_deviations();
    }

    fn knowledge(&mut self) -> &mut Knowledge {
        &mut self.knowledge
    }

    fn forget(&mut self) {
        self.knowledge.forget_content();
        self.placed = 0;
        self.tell(Event::Forget, &mut Bytes::new());
    }

    // Ignored as text, and dark as image data. As an argument it cancels the command, or asks for
    // something that takes no time and that the replay sets again.
    fn filler(&self) -> u8 {
        0x00
    }

    fn replay(&mut self, steps_left: u8, _route_replies: bool, out: &mut Bytes) {
        let script: &[u8] = match steps_left {
            step::INITIALIZE if self.has_initialized => return,
            step::INITIALIZE => &INITIALIZE,
            step::CANCEL_WINDOWS => &CANCEL_WINDOWS,
            step::SET_DEFAULTS => {
                self.has_initialized = true;
                &SET_DEFAULTS
            }
            step::SET_FIXED_TABLE if M::Tables::INITIAL == CodeTable::Pc437 => return,
            step::SET_FIXED_TABLE => const { &[ESC, 0x74, M::Tables::INITIAL as u8] },
            _ if self.tell(Event::Replay(steps_left), out) || steps_left != step::LIGHT => return,
            // Not among the defaults above, since a dark glass must not flash.
            _ => {
                self.blocked_ms = STOP_BLINKING_MS;
                &LIGHT_STEADILY
            }
        };
        out.extend(script);
    }

    fn clear(&mut self, out: &mut Bytes) {
        self.knowledge.glass = Glass::Blank;
        if !self.tell(Event::Clear, out) {
            self.find_glass(out);
            out.push(CLEAR);
        }
    }

    fn finish(&mut self, out: &mut Bytes) {
        self.tell(Event::Finish, out);
    }

    fn wants_reset(&self) -> bool {
        !self.has_reset
    }

    fn reset_done(&mut self, pulsed: bool) {
        self.has_reset = true;
        if pulsed {
            self.viewport = Viewport::HOME;
            self.blocked_ms = 0;
            self.knowledge.fillers_owed = Self::COMMAND_FILLERS;
        }
    }

    fn wait_ms(&self) -> u32 {
        self.blocked_ms
    }

    fn waited(&mut self, ms: u32) -> bool {
        self.blocked_ms = self.blocked_ms.saturating_sub(ms);
        true
    }

    fn next_piece(&mut self, may_correct: bool, out: &mut Bytes) -> bool {
        self.tell(Event::NextPiece(may_correct), out)
    }

    fn piece_sent(&mut self) {
        self.tell(Event::PieceSent, &mut Bytes::new());
    }
}
