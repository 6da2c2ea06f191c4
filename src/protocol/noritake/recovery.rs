//! Bringing a Noritake module back to rest.

use core::marker::PhantomData;

use super::actions::STOP_BLINKING;
use super::download::send_delete;
use super::setting::{self, BRIGHTNESS, CODE_TABLE, CURSOR, DEFAULTS, UNKNOWN};
use super::viewport::Viewport;
use super::windows::{Pane, send_window};
use super::{ESC, State};
use crate::charset::tables::Pages;
use crate::link::Timing;
use crate::model::NoritakeModel;
use crate::protocol::{Bytes, Glass, Knowledge, Place, Recovery};
use crate::time::micros;

impl<M: NoritakeModel> State<M> {
    /// Enough for the longest command: an image that fills the memory.
    const MOST_FILLERS: u16 = Self::MEMORY * Self::ROWS as u16;

    const BASE: Pane = Pane {
        width: Self::MEMORY,
        rows: Self::ROWS,
        ..Pane::UNDEFINED
    };

    const INITIAL: [u8; setting::COUNT] = {
        let mut settings = DEFAULTS;
        settings[CODE_TABLE as usize] = M::Tables::INITIAL as u8;
        settings
    };
}

impl<M: NoritakeModel> Recovery for State<M> {
    const TIMING: Timing = Timing::new(M::RECEIVE_BUFFER, micros(M::BYTE_TIME));

    const HAS_ACTIONS: bool = true;
    const REPLAY_STEPS: u8 = 3;

    // The memory copy is the longest command without a payload.
    const COMMAND_FILLERS: u16 = 19;

    fn new() -> Self {
        Self {
            knowledge: Knowledge::nothing(Self::MOST_FILLERS),
            wanted: Self::INITIAL,
            actual: Self::INITIAL,
            placed: 0,
            parked: Place::Unknown,
            viewport: Viewport::HOME,
            blocked_ms: 0,
            blink: STOP_BLINKING,
            needs_reset: true,
            needs_initialize: true,
            rebase_step: 0,
            deleted_code: 0,
            downloads: heapless::Vec::new(),
            panes: [
                Self::BASE,
                Pane::UNDEFINED,
                Pane::UNDEFINED,
                Pane::UNDEFINED,
                Pane::UNDEFINED,
            ],
            model: PhantomData,
        }
    }

    fn restart(&mut self) {
        self.knowledge.fillers_owed = Self::MOST_FILLERS;
        // `1B 40` resets the brightness, which `init` has to leave alone.
        let brightness = self.wanted[usize::from(BRIGHTNESS)];
        self.wanted = Self::INITIAL;
        self.wanted[usize::from(BRIGHTNESS)] = brightness;
        self.panes[1..].iter_mut().for_each(|pane| pane.width = 0);
        self.blink = STOP_BLINKING;
        self.downloads.clear();
        (self.needs_reset, self.needs_initialize) = (true, true);
        self.go_home();
    }

    fn assume_initialized(&mut self) {
        self.knowledge.fillers_owed = 0;
        self.knowledge.glass = Glass::Blank;
        (self.needs_reset, self.needs_initialize) = (false, false);
        self.placed = 1;
    }

    fn knowledge(&mut self) -> &mut Knowledge {
        &mut self.knowledge
    }

    fn forget(&mut self) {
        self.knowledge.forget_content();
        self.actual = [UNKNOWN; setting::COUNT];
        (self.placed, self.parked, self.rebase_step) = (0, Place::Unknown, 0);
        self.viewport.doubt::<M>();
    }

    // Ignored as text, and dark as image data. As an argument it cancels the command, or asks for
    // something that takes no time and that the replay sets again.
    fn filler(&self) -> u8 {
        0x00
    }

    fn replay(&mut self, step: u8, _route_replies: bool, out: &mut Bytes) {
        match step {
            0 => {
                if self.needs_initialize {
                    out.push_word(u16::from_le_bytes([ESC, 0x40]));
                } else if self.deleted_code != 0 {
                    send_delete(self.deleted_code, out);
                }
                for (number, pane) in (1..).zip(&self.panes[1..]) {
                    send_window(number, pane, out);
                }
            }
            1 => {
                self.needs_initialize = false;
                (0..=CURSOR).for_each(|setting| self.sync(setting, out));
            }
            _ => {
                self.finish(out);
                self.send_blink(self.blink, out);
            }
        }
    }

    fn finish(&mut self, out: &mut Bytes) {
        if self.wanted(CURSOR) == 1 {
            self.place_cursor(out);
            self.sync(CURSOR, out);
        } else if self.actual[0] == self.wanted[0] {
            self.sync(CURSOR, out);
        }
    }

    fn wants_reset(&self) -> bool {
        self.needs_reset
    }

    fn reset_done(&mut self, pulsed: bool) {
        self.needs_reset = false;
        if pulsed {
            self.viewport = Viewport::HOME;
            self.blocked_ms = 0;
            self.knowledge.fillers_owed = 1;
        }
    }

    fn blocked_ms(&mut self) -> Option<&mut u32> {
        Some(&mut self.blocked_ms)
    }

    fn next_piece(&mut self, out: &mut Bytes) -> bool {
        self.viewport
            .next_piece::<M>(out)
            .map(|ms| self.block_for(ms))
            .is_some()
    }

    fn piece_sent(&mut self) {
        self.viewport.piece_sent::<M>();
    }

    fn correct_viewport(&mut self) -> bool {
        self.viewport.correct::<M>()
    }
}
