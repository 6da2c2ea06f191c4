//! The base window, the user windows and the screen mode.

use super::memory::{Area, Memory, ROW_HEIGHT};
use crate::emulator::status::{TextMode, WindowStatus};

pub struct Windows {
    base: WindowStatus,
    users: [Option<WindowStatus>; 4],
    /// The index into `users` of the selected window, unless that is the base window.
    selected: Option<usize>,
    all_screen_mode: bool,
    shown_width: usize,
    /// The area of the base window's cursor. Its `x` cannot tell: after a full row of the shown
    /// area, that is the first hidden column.
    in_hidden_area: bool,
}

impl WindowStatus {
    pub(super) fn new(x: usize, row: usize, width: usize, rows: usize) -> Self {
        let (cursor, text_mode) = ((x, row), TextMode::Overwrite);
        Self {
            x,
            row,
            width,
            rows,
            cursor,
            cursor_shown: false,
            text_mode,
        }
    }

    fn area(&self) -> Area {
        let (y, height) = (self.row * ROW_HEIGHT, self.rows * ROW_HEIGHT);
        Area {
            x: self.x,
            y,
            width: self.width,
            height,
        }
    }
}

impl Windows {
    pub fn new(shown_width: usize, memory: &Memory) -> Self {
        Self {
            base: WindowStatus::new(0, 0, memory.width, memory.rows),
            users: [None; 4],
            selected: None,
            all_screen_mode: false,
            shown_width,
            in_hidden_area: false,
        }
    }

    pub fn all(&self) -> [Option<WindowStatus>; 5] {
        let [first, second, third, fourth] = self.users;
        [Some(self.base), first, second, third, fourth]
    }

    pub fn current_number(&self) -> usize {
        self.selected.map_or(0, |index| index + 1)
    }

    pub fn current(&self) -> &WindowStatus {
        self.selected
            .and_then(|index| self.users[index].as_ref())
            .unwrap_or(&self.base)
    }

    pub fn current_mut(&mut self) -> &mut WindowStatus {
        self.selected
            .and_then(|index| self.users[index].as_mut())
            .unwrap_or(&mut self.base)
    }

    /// The area that text, images and clears stay within.
    pub fn bounds(&self) -> Area {
        let area = self.current().area();
        if self.selected.is_some() || self.all_screen_mode {
            area
        } else if self.in_hidden_area {
            Area {
                x: self.shown_width,
                width: area.width - self.shown_width,
                ..area
            }
        } else {
            Area {
                width: self.shown_width,
                ..area
            }
        }
    }

    pub fn place_cursor(&mut self, x: usize, row: usize) {
        let area = self.current().area();
        if area.columns().contains(&x) && area.rows().contains(&row) {
            self.current_mut().cursor = (x, row);
            if self.selected.is_none() {
                self.find_cursor_area();
            }
        }
    }

    pub fn select(&mut self, number: u8) {
        let index = usize::from(number).checked_sub(1);
        if index.is_none_or(|index| self.users[index].is_some()) {
            self.selected = index;
        }
    }

    pub fn define(&mut self, number: u8, window: WindowStatus) {
        self.users[usize::from(number) - 1] = Some(window);
    }

    pub fn cancel(&mut self, number: u8) {
        let index = usize::from(number) - 1;
        self.users[index] = None;
        self.selected.take_if(|selected| *selected == index);
    }

    pub fn is_all_screen_mode(&self) -> bool {
        self.all_screen_mode
    }

    pub fn set_all_screen_mode(&mut self, on: bool) {
        if self.all_screen_mode {
            self.find_cursor_area();
        }
        self.all_screen_mode = on;
    }

    fn find_cursor_area(&mut self) {
        let has_hidden_area = self.base.width > self.shown_width;
        self.in_hidden_area = has_hidden_area && self.base.cursor.0 >= self.shown_width;
    }
}
