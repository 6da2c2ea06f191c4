//! Text at the cursor, which the driver follows dot by dot.

use super::cursor::goto;
use super::setting::{
    DOWNLOAD, FONT_WIDTH, INTERNATIONAL_SET, PROPORTIONAL, REVERSE, SCROLL_SPEED, TEXT_MODE,
};
use super::{DOWN, State};
use crate::charset::international;
use crate::model::NoritakeModel;
use crate::noritake::TextMode;
use crate::protocol::{Bytes, Glass};

const VERTICAL: u8 = TextMode::VerticalScroll as u8;
const HORIZONTAL: u8 = TextMode::HorizontalScroll as u8;

/// The longest that a period of horizontal scrolling is thought to be.
const PERIOD_MS: u32 = 20;

/// Also taken for everything beyond ASCII, whose widths are not documented.
const WIDEST_INK: u16 = 5;

/// The lit width of an ASCII character in proportional text.
fn ink_width(code: u8) -> u16 {
    match code {
        b'!' | b'i' | b'|' => 1,
        b' ' | b'\'' | b',' | b'.' | b':' | b';' => 2,
        b'"' | b'(' | b')' | b'1' | b'I' | b'[' | b']' | b'l' | b'`' => 3,
        b'<' | b'>' | b'j' | b'k' | b'{' | b'}' => 4,
        _ => WIDEST_INK,
    }
}

impl<M: NoritakeModel> State<M> {
    /// Gives the module every setting of the user's that text depends on.
    pub(super) fn enter_text(&mut self, out: &mut Bytes) {
        self.enter_window(out);
        for setting in (REVERSE..=SCROLL_SPEED).chain([TEXT_MODE]) {
            self.sync(setting, out);
        }
    }

    fn is_proportional(&self) -> bool {
        self.wanted(FONT_WIDTH) >= PROPORTIONAL
    }

    fn advance_of(&self, code: u8) -> u16 {
        if !self.is_proportional() {
            return self.cell_width();
        }
        let is_ascii = international::is_ascii_in(self.actual(INTERNATIONAL_SET), code)
            && !(self.is_downloaded(code) && self.actual(DOWNLOAD) == 1);
        let ink = if is_ascii {
            ink_width(code)
        } else {
            WIDEST_INK
        };
        (ink + 1 + u16::from(self.wanted(FONT_WIDTH) & 1)) * self.magnification_x()
    }

    /// The row after the cursor's, if another line of text fits there.
    pub(super) fn next_row(&self) -> Option<u8> {
        let next = self.pane().row + self.cell_rows();
        (next + self.cell_rows() <= self.pane().rows).then_some(next)
    }

    /// Sends a character, and follows the cursor.
    pub(super) fn advance(&mut self, code: u8, out: &mut Bytes) {
        self.enter_text(out);
        let advance = self.advance_of(code);
        self.skip_memory_end(advance);
        let (start, end) = self.text_span();
        let (mode, is_full) = (self.wanted(TEXT_MODE), self.pane().x + advance > end);
        let scrolls_up = mode == VERTICAL && self.next_row().is_none();
        if is_full && mode != HORIZONTAL && !scrolls_up {
            self.aim(start, self.next_row().unwrap_or(0));
            if !self.areas_match() || self.cell_rows() > 1 {
                self.unplace();
            }
        }
        self.place_cursor(out);
        out.push(code);
        self.knowledge.glass = Glass::Unknown;

        let pane = self.pane_mut();
        match (is_full, mode) {
            (true, HORIZONTAL) => {}
            (true, _) => pane.x = start + advance,
            (false, _) => pane.x += advance,
        }
        // Proportional text may reach the end sooner than the driver reckons.
        if mode == HORIZONTAL && (is_full || self.is_proportional()) {
            self.allow_for_scrolling();
        }
    }

    /// The module cannot draw across the end of its memory, so the text goes on after it.
    fn skip_memory_end(&mut self, advance: u16) {
        let x = self.pane().x;
        let to_end = Self::distance(self.memory_x(x), 0);
        if !self.areas_match() && to_end < advance {
            self.pane_mut().x = x + to_end;
            self.unplace();
        }
    }

    fn allow_for_scrolling(&mut self) {
        let dots = u32::from(super::CELL_WIDTH * self.magnification_x());
        self.block_for(match self.wanted(SCROLL_SPEED) {
            0 => 0,
            1 => dots.div_ceil(2) * PERIOD_MS,
            speed => dots * u32::from(speed - 1) * PERIOD_MS,
        });
    }

    pub(super) fn carriage_return(&mut self) {
        self.aim(self.text_span().0, self.pane().row);
        self.unplace();
    }

    /// Moves by position, which is right whether or not the module wraps before the next character.
    pub(super) fn new_line(&mut self, out: &mut Bytes) {
        self.carriage_return();
        match self.next_row() {
            None if self.wanted(TEXT_MODE) == VERTICAL => {
                self.enter_text(out);
                let pane = self.pane();
                goto(
                    self.memory_x(pane.x),
                    (pane.top + pane.rows).saturating_sub(1),
                    out,
                );
                (0..self.cell_rows()).for_each(|_| out.push(DOWN));
                self.knowledge.glass = Glass::Unknown;
            }
            row => self.pane_mut().row = row.unwrap_or(0),
        }
    }
}
