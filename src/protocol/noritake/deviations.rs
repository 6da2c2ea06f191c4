//! Everything by which a module can differ from its defaults: settings, windows, a cursor that has
//! moved, a viewport.
//!
//! It is reached only through a function pointer, which is set by the first call that can cause
//! any of that. So firmware that only flushes a `Canvas` links none of it.

use super::State;
use super::actions::STOP_BLINKING;
use super::cursor::goto;
use super::download::send_delete;
use super::recovery::step;
use super::setting::{BRIGHTNESS, CODE_TABLE, COUNT, CURSOR, DEFAULTS, POWER, UNKNOWN};
use super::windows::{Pane, send_window};
use crate::charset::tables::Pages;
use crate::model::NoritakeModel;
use crate::protocol::{Bytes, Place};

pub(super) type Handler<M> = fn(&mut State<M>, Event, &mut Bytes) -> bool;

#[derive(Clone, Copy)]
pub(super) enum Event {
    Restart,
    Forget,
    /// The module has its defaults again. The number is a `step` from there on.
    Replay(u8),
    Clear,
    Finish,
    /// Says whether the viewport may be corrected, once no scroll is under way.
    NextPiece(bool),
    PieceSent,
    /// A part of a frame is about to be drawn at home.
    FrameImage,
    /// An image has to show as it is. Says whether it stays in the columns shown at home.
    PlainImage(bool),
}

impl<M: NoritakeModel> State<M> {
    /// Returns `false` if the module has its defaults, or if there is no next piece.
    #[inline(never)]
    pub(super) fn tell(&mut self, event: Event, out: &mut Bytes) -> bool {
        self.deviations
            .is_some_and(|handle| handle(self, event, out))
    }

    /// While the module has its defaults: brings the cursor home, if a fault may have moved it.
    pub(super) fn find_glass(&mut self, out: &mut Bytes) {
        if self.placed == 0 {
            goto(0, 0, out);
            self.placed = 1;
        }
    }

    #[inline(never)]
    pub(super) fn track_deviations(&mut self) {
        if self.deviations.is_none() {
            self.deviations = Some(Self::handle);
            self.want_defaults(UNKNOWN);
            self.assume_defaults();
            self.actual[usize::from(POWER)] = 1;
        }
    }

    fn want_defaults(&mut self, brightness: u8) {
        self.wanted = DEFAULTS;
        self.wanted[usize::from(BRIGHTNESS)] = brightness;
        self.wanted[usize::from(CODE_TABLE)] = M::Tables::INITIAL as u8;
        self.panes = [Pane::UNDEFINED; 5];
        self.moved_windows = 0;
        self.blink = STOP_BLINKING;
    }

    /// The defaults cover the base window only, and neither brightness nor power.
    fn assume_defaults(&mut self) {
        for (index, (actual, default)) in (0..).zip(self.actual.iter_mut().zip(DEFAULTS)) {
            *actual = if index > CURSOR || index == POWER {
                UNKNOWN
            } else {
                default
            };
        }
        self.actual[usize::from(CODE_TABLE)] = M::Tables::INITIAL as u8;
    }

    fn handle(&mut self, event: Event, out: &mut Bytes) -> bool {
        match event {
            Event::Restart => {
                // `1B 40` resets the brightness, which `init` has to leave alone.
                self.want_defaults(self.wanted[usize::from(BRIGHTNESS)]);
                self.downloads.clear();
                self.go_home();
            }
            Event::Forget => {
                self.actual = [UNKNOWN; COUNT];
                (self.parked, self.rebase_step) = (Place::Unknown, 0);
                self.viewport.doubt::<M>();
            }
            Event::Replay(steps_left) => self.replay_deviations(steps_left, out),
            Event::Clear => self.clear_window(out),
            Event::Finish => self.show_cursor_in_place(out),
            Event::NextPiece(may_correct) => {
                if may_correct {
                    self.viewport.correct::<M>();
                }
                return self
                    .viewport
                    .next_piece::<M>(out)
                    .map(|ms| self.block_for(ms))
                    .is_some();
            }
            Event::PieceSent => self.viewport.piece_sent::<M>(),
            Event::FrameImage => self.go_home(),
            Event::PlainImage(at_home) => {
                self.enter_plain_drawing(out);
                if M::DOT_UNIT {
                    self.reach(at_home, out);
                }
            }
        }
        true
    }

    fn replay_deviations(&mut self, steps_left: u8, out: &mut Bytes) {
        match steps_left {
            step::DEFINE_USER_WINDOWS => {
                self.assume_defaults();
                if self.deleted_code != 0 {
                    send_delete(self.deleted_code, out);
                }
                let windows = (1..)
                    .zip(&self.panes[1..])
                    .filter(|(_, pane)| pane.width != 0);
                windows.for_each(|(number, pane)| send_window(number, pane, out));
            }
            step::SET_USER_SETTINGS => (0..=CURSOR).for_each(|setting| self.sync(setting, out)),
            _ => {
                self.show_cursor_in_place(out);
                self.send_blink(self.blink, out);
            }
        }
    }

    fn show_cursor_in_place(&mut self, out: &mut Bytes) {
        if self.wanted(CURSOR) == 1 {
            self.place_cursor(out);
        }
        if self.actual[0] == self.wanted[0] {
            self.sync(CURSOR, out);
        }
    }
}
