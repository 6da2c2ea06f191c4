//! The base window and the four user windows.

use super::setting::{self, ALL_SCREEN, BASE_WINDOW, CURSOR, SCREEN_MODE, TEXT_MODE, WINDOW};
use super::{State, function};
use crate::error::{Argument, Checked, check, check_index};
use crate::model::NoritakeModel;
use crate::noritake::{Dots, Rows, Window};
use crate::protocol::{Bytes, bit};

/// A window, with the user's cursor in it. The base window starts at the viewport.
#[derive(Clone, Copy)]
pub struct Pane {
    /// The memory column, and the distance from the left of the glass that the user gave.
    pub left: u16,
    pub home_left: u16,
    /// 0 if a user window is not defined.
    pub width: u16,
    pub top: u8,
    pub rows: u8,
    pub x: u16,
    pub row: u8,
    /// The base window's cursor is in the hidden area, not just past the end of the glass.
    pub hidden: bool,
}

impl Pane {
    pub const UNDEFINED: Self = Self {
        left: 0,
        home_left: 0,
        width: 0,
        top: 0,
        rows: 0,
        x: 0,
        row: 0,
        hidden: false,
    };
}

impl<M: NoritakeModel> State<M> {
    /// The user's window: 0 for the base window.
    pub(super) fn window(&self) -> u8 {
        (self.wanted[0] & 7).min(4)
    }

    pub(super) fn in_base(&self) -> bool {
        self.window() == 0
    }

    pub(super) fn pane(&self) -> Pane {
        let pane = self.panes[usize::from(self.window())];
        if self.in_base() {
            Pane {
                width: Self::MEMORY,
                rows: Self::ROWS,
                ..pane
            }
        } else {
            pane
        }
    }

    pub(super) fn pane_mut(&mut self) -> &mut Pane {
        &mut self.panes[usize::from(self.window())]
    }

    /// The memory column of `x` in the user's window.
    pub(super) fn memory_x(&self, x: u16) -> u16 {
        if self.in_base() {
            self.viewport.memory_x::<M>(x)
        } else {
            self.pane().left + x
        }
    }

    /// Where text starts and ends in a row of the user's window.
    pub(super) fn text_span(&self) -> (u16, u16) {
        match self.pane() {
            pane if !self.in_base() || self.wanted(SCREEN_MODE) == ALL_SCREEN => (0, pane.width),
            Pane { hidden: true, .. } => (Self::WIDTH, Self::MEMORY),
            _ => (0, Self::WIDTH),
        }
    }

    /// Selects the user's window. Away from home the module's areas are not the user's, so the
    /// driver lifts their limits and wraps text itself.
    pub(super) fn enter_window(&mut self, out: &mut Bytes) {
        self.sync(WINDOW, out);
        if self.in_base() {
            let mode = if self.viewport.is_home() {
                self.wanted(SCREEN_MODE)
            } else {
                ALL_SCREEN
            };
            self.ensure(SCREEN_MODE, mode, out);
        }
    }

    pub fn check_window(&self, x: Dots, row: Rows, width: Dots, height: Rows) -> Checked<()> {
        check_index(Argument::X, x.0.into(), Self::MEMORY.into())?;
        check_index(Argument::Row, row.0.into(), Self::ROWS.into())?;
        let mut room = Self::MEMORY.saturating_sub(self.viewport.memory_x::<M>(x.0).max(x.0));
        if Self::CAN_COPY_HOME {
            room = room.max(Self::WIDTH.saturating_sub(x.0));
        }
        check(Argument::Width, width.0.into(), 1, room.into())?;
        check(
            Argument::Rows,
            height.0.into(),
            1,
            Self::ROWS.saturating_sub(row.0).into(),
        )
    }

    pub fn define_window(
        &mut self,
        window: Window,
        (x, row): (Dots, Rows),
        (width, height): (Dots, Rows),
        out: &mut Bytes,
    ) {
        let left = self.viewport.memory_x::<M>(x.0);
        let pane = Pane {
            left,
            home_left: x.0,
            width: width.0,
            top: row.0,
            rows: height.0,
            ..Pane::UNDEFINED
        };
        self.replace_window(window as u8, pane, out);
        self.placed |= bit(window as u8);
    }

    pub fn cancel_window(&mut self, window: Window, out: &mut Bytes) {
        if self.window() == window as u8 {
            self.wanted[0] = BASE_WINDOW;
        }
        self.replace_window(window as u8, Pane::UNDEFINED, out);
    }

    fn replace_window(&mut self, number: u8, pane: Pane, out: &mut Bytes) {
        for setting in [TEXT_MODE, CURSOR] {
            if let Some(wanted) = self.wanted.get_mut(setting::index(setting, number)) {
                *wanted = setting::default(setting);
            }
        }
        self.send_definition(number, pane, out);
    }

    fn send_definition(&mut self, number: u8, pane: Pane, out: &mut Bytes) {
        // It is not documented which modes a new window starts with, or if it stays selected.
        for setting in [TEXT_MODE, CURSOR] {
            if let Some(actual) = self.actual.get_mut(setting::index(setting, number)) {
                *actual = setting::UNKNOWN;
            }
        }
        if self.actual[0] == BASE_WINDOW + number {
            self.actual[0] = setting::UNKNOWN;
        }
        if let Some(place) = self.panes.get_mut(usize::from(number)) {
            *place = pane;
        }
        self.moved_windows &= !bit(number);
        self.placed &= !bit(number);
        send_window(number, &pane, out);
    }

    /// Puts the windows back where the user defined them on the glass, now that it shows home.
    pub(super) fn bring_windows_home(&mut self) {
        for (number, pane) in (0..).zip(&mut self.panes) {
            if core::mem::replace(&mut pane.left, pane.home_left) != pane.home_left {
                self.moved_windows |= bit(number);
            }
        }
    }

    pub(super) fn redefine_if_moved(&mut self, number: u8, out: &mut Bytes) {
        if let Some(&pane) = self
            .panes
            .get(usize::from(number))
            .filter(|_| self.moved_windows & bit(number) != 0)
        {
            self.send_definition(number, pane, out);
        }
    }

    pub fn check_defined(&self, window: Window) -> Checked<()> {
        let defined = self.panes[window as usize].width != 0;
        check(
            Argument::Window,
            window as u32,
            1,
            if defined { 4 } else { 0 },
        )
    }

    pub fn select_window(&mut self, window: Option<Window>, out: &mut Bytes) {
        self.choose(
            WINDOW,
            BASE_WINDOW + window.map_or(0, |window| window as u8),
            out,
        );
    }
}

/// Defines or cancels a window.
pub(super) fn send_window(number: u8, pane: &Pane, out: &mut Bytes) {
    function(0x77, 0x02, out);
    out.push(number);
    out.push(u8::from(pane.width != 0));
    if pane.width != 0 {
        out.push_word(pane.left);
        out.push_word(pane.top.into());
        out.push_word(pane.width);
        out.push_word(pane.rows.into());
    }
}
