//! Text at the cursor, and the cursor's moves.

use super::Noritake;
use super::memory::{Area, ROW_HEIGHT};
use crate::emulator::status::TextMode;
use crate::emulator::time::{MILLISECOND, Nanos};

/// The longest that a period of horizontal scroll mode may take.
const SCROLL_PERIOD: Nanos = 20 * MILLISECOND;

impl Noritake {
    pub(super) fn write_character(&mut self, code: u8) {
        let (across, down) = self.magnification();
        self.make_room(self.glyph(code, false).columns.len() * across);
        let (x, row) = *self.cursor();
        let glyph = self.glyph(code, row > 0);
        self.draw_glyph(&glyph, (x, row * ROW_HEIGHT), (across, down));
        self.advance(glyph.columns.len() * across);
    }

    pub(super) fn move_right(&mut self) {
        self.make_room(self.step());
        self.advance(self.step());
    }

    pub(super) fn move_left(&mut self) {
        let (bounds, step, down) = (self.windows.bounds(), self.step(), self.magnification().1);
        let (x, row) = *self.cursor();
        if x >= bounds.x + step {
            self.cursor().0 -= step;
        } else if row >= bounds.rows().start + down && self.mode() != TextMode::HorizontalScroll {
            let last_cell = (bounds.width / step).saturating_sub(1);
            *self.cursor() = (bounds.x + last_cell * step, row - down);
        }
    }

    pub(super) fn move_down(&mut self) {
        let (bounds, down) = (self.windows.bounds(), self.magnification().1);
        let has_room = self.cursor().1 + 2 * down <= bounds.rows().end;
        match self.mode() {
            _ if has_room => self.cursor().1 += down,
            TextMode::Overwrite => self.cursor().1 = bounds.rows().start,
            TextMode::VerticalScroll => self.memory.scroll(bounds, 0, down * ROW_HEIGHT),
            TextMode::HorizontalScroll => {}
        }
    }

    pub(super) fn return_carriage(&mut self) {
        self.cursor().0 = self.windows.bounds().x;
    }

    pub(super) fn home(&mut self) {
        let bounds = self.windows.bounds();
        *self.cursor() = (bounds.x, bounds.rows().start);
    }

    pub(super) fn clear(&mut self) {
        self.memory.clear(self.windows.bounds());
        self.home();
    }

    /// Wraps or scrolls, if the row has no room for `width` more dots.
    fn make_room(&mut self, width: usize) {
        let (bounds, (x, row)) = (self.windows.bounds(), *self.cursor());
        // At the left end, no other place would have more room.
        if x + width <= bounds.right() || x == bounds.x {
            return;
        }
        if self.mode() != TextMode::HorizontalScroll {
            self.return_carriage();
            return self.move_down();
        }
        let height = self.magnification().1.min(bounds.rows().end - row) * ROW_HEIGHT;
        self.memory.scroll(
            Area {
                y: row * ROW_HEIGHT,
                height,
                ..bounds
            },
            width,
            0,
        );
        self.cursor().0 = x.saturating_sub(width).max(bounds.x);
        let periods = match usize::from(self.modes.scroll_speed) {
            0 => 0,
            1 => width.div_ceil(2),
            speed => width * (speed - 1),
        };
        self.outcome.blocks_for = periods as Nanos * SCROLL_PERIOD;
    }

    fn advance(&mut self, width: usize) {
        self.cursor().0 = (self.cursor().0 + width).min(self.windows.bounds().right());
    }

    /// How far `08` and `09` move.
    fn step(&self) -> usize {
        self.modes.font_width.cell_width() * self.magnification().0
    }

    fn magnification(&self) -> (usize, usize) {
        (
            self.modes.magnification.0.into(),
            self.modes.magnification.1.into(),
        )
    }

    fn mode(&self) -> TextMode {
        self.windows.current().text_mode
    }

    fn cursor(&mut self) -> &mut (usize, usize) {
        &mut self.windows.current_mut().cursor
    }
}
