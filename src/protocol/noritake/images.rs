//! Images, for the user, a `Canvas` and a `Ticker`.

use super::cursor::goto;
use super::deviations::Event;
use super::setting::{FONT_WIDTH, MAGNIFICATION, MIXING, REVERSE, TEXT_MODE, WINDOW};
use super::{BACK, CELL_WIDTH, DOWN, State, function};
use crate::error::{Argument, Checked, check, check_index};
use crate::model::NoritakeModel;
use crate::noritake::{Dots, Image};
use crate::protocol::{Bytes, Glass, Recovery};

/// The bytes of an image command before its data, with the move that the older one needs.
const DOT_UNIT_HEADER: u16 = 13;
const CURSOR_HEADER: u16 = 15;

/// An image on its way out, a column at a time.
pub struct ImageStream<'a> {
    image: Image<'a>,
    /// `None` for an image at the cursor.
    position: Option<(u16, u16)>,
    column: u16,
    /// The column at which the command that has been started ends.
    command_end: u16,
}

impl<'a> ImageStream<'a> {
    pub fn new<M: NoritakeModel>(
        state: &State<M>,
        image: Image<'a>,
        position: Option<(Dots, Dots)>,
    ) -> Checked<Self> {
        check(
            Argument::Width,
            image.width().0.into(),
            1,
            State::<M>::MEMORY.into(),
        )?;
        check(
            Argument::Height,
            image.height().0.into(),
            1,
            State::<M>::HEIGHT.into(),
        )?;
        match position {
            Some((x, y)) => state.check_dot(x, y)?,
            None => check(Argument::PartialRow, (image.height().0 % 8).into(), 0, 0)?,
        }
        Ok(Self {
            image,
            position: position.map(|(x, y)| (x.0, y.0)),
            column: 0,
            command_end: 0,
        })
    }

    /// Encodes a header or a column, and says whether there was one.
    pub fn step<M: NoritakeModel>(&mut self, state: &mut State<M>, out: &mut Bytes) -> bool {
        if self.column < self.command_end {
            (0..self.image.rows()).for_each(|row| out.push(self.image.byte(self.column, row)));
            self.column += 1;
            return true;
        }
        let pane = state.pane();
        let (left, end) = match self.position {
            Some((x, _)) => (x, pane.width),
            None => (pane.x, state.text_span().1),
        };
        // What the window would clip is not sent, and the end of the memory splits the rest.
        let x = left + self.column;
        let memory_x = state.memory_x(x);
        let room = end
            .saturating_sub(x)
            .min(State::<M>::MEMORY.saturating_sub(memory_x));
        let width = room.min(self.image.width().0 - self.column);
        if width == 0 {
            return false;
        }
        state.sync(REVERSE, out);
        state.sync(MIXING, out);
        match self.position {
            Some((_, y)) => {
                state.enter_dot_unit(memory_x + width, out);
                state.begin_dot_image(
                    memory_x,
                    u16::from(pane.top) * 8 + y,
                    width,
                    self.image.height().0,
                    out,
                );
            }
            None => {
                if self.column == 0 {
                    state.place_cursor(out);
                } else {
                    goto(memory_x, pane.row, out);
                    state.unplace();
                }
                state.begin_cursor_image(width, self.image.rows(), out);
            }
        }
        self.command_end += width;
        true
    }
}

impl<M: NoritakeModel> State<M> {
    pub const IMAGE_HEADER: u16 = if M::DOT_UNIT {
        DOT_UNIT_HEADER
    } else {
        CURSOR_HEADER
    };

    pub(super) fn check_dot(&self, x: Dots, y: Dots) -> Checked<()> {
        check_index(Argument::X, x.0.into(), self.pane().width.into())?;
        check_index(Argument::Y, y.0.into(), u32::from(self.pane().rows) * 8)
    }

    /// Readies the user's window for a dot-unit command that ends before the memory column `end`.
    pub(super) fn enter_dot_unit(&mut self, end: u16, out: &mut Bytes) {
        self.sync(WINDOW, out);
        if self.in_base() {
            self.reach(end <= Self::WIDTH, out);
        }
    }

    fn begin_dot_image(&mut self, x: u16, y: u16, width: u16, height: u16, out: &mut Bytes) {
        function(0x64, 0x21, out);
        out.push_word(x);
        out.push_word(y);
        self.end_header(width, height, height.div_ceil(8), out);
    }

    fn begin_cursor_image(&mut self, width: u16, rows: u8, out: &mut Bytes) {
        function(0x66, 0x11, out);
        self.end_header(width, rows.into(), rows.into(), out);
    }

    fn end_header(&mut self, width: u16, height: u16, column_bytes: u16, out: &mut Bytes) {
        out.push_word(width);
        out.push_word(height);
        out.push(0x01);
        self.knowledge
            .owe(width * column_bytes + Self::COMMAND_FILLERS);
        self.knowledge.glass = Glass::Unknown;
    }

    /// Starts an image in the memory at home, whatever the user's settings. Without the dot-unit
    /// commands, `y` has to be the top of a row.
    fn begin_plain_image(&mut self, x: u16, y: u8, width: u16, rows: u8, out: &mut Bytes) {
        let has_defaults = !self.tell(Event::PlainImage(x + width <= Self::WIDTH), out);
        if M::DOT_UNIT {
            if has_defaults {
                self.find_glass(out);
            }
            self.begin_dot_image(x, y.into(), width, u16::from(rows) * 8, out);
        } else {
            goto(x, y / 8, out);
            self.unplace_base();
            self.begin_cursor_image(width, rows, out);
        }
    }

    /// Starts an image of a frame, which brings the viewport home. Away from home the glass counts
    /// as unknown, so a frame then has at least one.
    pub fn begin_frame_image(&mut self, x: u16, y: u8, width: u16, rows: u8, out: &mut Bytes) {
        self.tell(Event::FrameImage, out);
        self.begin_plain_image(x, y, width, rows, out);
    }

    /// Encodes `row` of the column that is about to come in. The rows have to come in order.
    pub fn ticker_byte(&mut self, row: u8, dots: u8, out: &mut Bytes) {
        if row == 0 {
            self.begin_plain_image(self.first_hidden_column(), 0, 1, Self::ROWS, out);
        }
        out.push(dots);
    }

    /// Encodes the character that is about to come in, in `row`. The rows have to come in order.
    pub fn ticker_char(&mut self, row: u8, character: char, out: &mut Bytes) {
        let x = self.first_hidden_column();
        let is_below_last = row > 0 && x + CELL_WIDTH < Self::MEMORY;
        self.plain_char((!is_below_last).then_some((x, row)), character, out);
    }

    /// Draws at a memory column and row, or else below the last character, whatever the user's settings.
    pub fn plain_char(&mut self, place: Option<(u16, u8)>, character: char, out: &mut Bytes) {
        self.enter_plain_drawing(out);
        self.reach(false, out);
        for setting in [FONT_WIDTH, MAGNIFICATION, TEXT_MODE] {
            self.neutralize(setting, out);
        }
        let code = self.make_ready_for(self.encode(character), out);
        match place {
            Some((x, row)) => goto(x, row, out),
            None => out.extend(&[BACK, DOWN]),
        }
        out.push(code);
        // Not so, but the scroll that follows moves a visible cursor anyway, and once is enough.
        self.placed |= 1;
    }
}
