//! Text or a picture that crosses the glass a dot at a time.

use core::fmt;

use super::{Image, Rows};
use crate::charset::shaping::ShapedText;
use crate::error::{Argument, Checked, check, check_index};
use crate::model::{DotGrid, NoritakeModel};
use crate::protocol::Bytes;
use crate::protocol::noritake::{CELL_WIDTH, State};

/// Text or an image of any length that comes in from the right, a dot with each
/// [`step_ticker`](crate::Display::step_ticker).
///
/// Each piece is drawn in the hidden memory just before the viewport moves over it, so a step
/// costs 9 to 29 bytes, and more with a visible cursor. The whole glass moves, windows included,
/// and what it showed leaves on the left.
///
/// A character cannot straddle the end of the memory, so text has one more dark column every 512.
///
/// ```
/// # use serial_display::{Display, emulator::Emulator, transport::SerialTransport};
/// # use embedded_hal::delay::DelayNs;
/// # let module = Emulator::new(Gu140x16j);
/// # let mut delay = module.delay();
/// # let mut display = Display::new(SerialTransport::new(module.serial(), module.delay()), Gu140x16j);
/// use serial_display::model::Gu140x16j;
/// use serial_display::noritake::{Rows, Ticker};
///
/// let mut ticker = Ticker::text(Gu140x16j, "Next train: Zürich HB, 12:04").on_row(Rows(1));
/// while display.step_ticker(&mut ticker)? {
///     delay.delay_ms(20);
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Ticker<'a, M> {
    whole: Source<'a, M>,
    rest: Source<'a, M>,
    row: u8,
    repeats: bool,
    /// The memory column up to which the ticker has drawn.
    drawn_to: Option<u16>,
    /// The last character drawn, and how many of its columns have yet to come in.
    entering: (char, u16),
    /// Dark columns drawn since the source ended.
    trail: u16,
}

enum Source<'a, M> {
    Text(ShapedText<'a, State<M>>),
    Image { image: Image<'a>, x: u16 },
}

/// What the next step has to draw before the viewport moves.
#[derive(Clone, Copy)]
pub(crate) enum Piece {
    Char(char),
    /// The character that was coming in when another call moved the viewport.
    Interrupted,
    ImageColumn(u16),
    /// A dark column at the end of the memory.
    Gap,
    Trail,
}

impl<M> Clone for Source<'_, M> {
    fn clone(&self) -> Self {
        match self {
            Self::Text(line) => Self::Text(line.clone()),
            &Self::Image { image, x } => Self::Image { image, x },
        }
    }
}

impl<M: NoritakeModel> Iterator for Source<'_, M> {
    type Item = Piece;

    fn next(&mut self) -> Option<Piece> {
        match self {
            Self::Text(line) => line.next_in_line().map(Piece::Char),
            Self::Image { image, x } => (*x < image.width().0).then(|| {
                *x += 1;
                Piece::ImageColumn(*x - 1)
            }),
        }
    }
}

impl<'a, M: NoritakeModel> Ticker<'a, M> {
    /// A line of text in the module's font.
    pub fn text(_model: M, text: &'a str) -> Self {
        Self::new(Source::Text(ShapedText::new(text)))
    }

    /// An image, which may be far wider than the memory.
    pub fn image(_model: M, image: Image<'a>) -> Self {
        Self::new(Source::Image { image, x: 0 })
    }

    fn new(source: Source<'a, M>) -> Self {
        Self {
            whole: source.clone(),
            rest: source,
            row: 0,
            repeats: false,
            drawn_to: None,
            entering: (' ', 0),
            trail: 0,
        }
    }

    /// Runs in `row` instead of the top row. The other rows come in dark.
    #[must_use]
    pub fn on_row(self, row: Rows) -> Self {
        Self { row: row.0, ..self }
    }

    /// Starts again as soon as the end has come in, for ever unless it is empty.
    #[must_use]
    pub fn repeating(self) -> Self {
        Self {
            repeats: true,
            ..self
        }
    }

    /// Whether any of it is still to come or on the glass.
    pub(crate) fn is_running(&self) -> bool {
        self.trail < M::Matrix::WIDTH
    }

    pub(crate) fn check(&self) -> Checked<()> {
        check_index(Argument::Row, self.row.into(), M::Matrix::ROWS.into())?;
        let Source::Image { image, .. } = &self.whole else {
            return Ok(());
        };
        let room = u32::from(M::Matrix::ROWS.saturating_sub(self.row)) * 8;
        check(Argument::Height, image.height().0.into(), 1, room)
    }

    /// The piece that is due. The ticker stays as it is until `drawn`, so a fault loses nothing.
    pub(crate) fn due(&mut self, state: &State<M>) -> Option<Piece> {
        let edge = state.first_hidden_column();
        let ahead = self.drawn_to.map_or(0, |to| State::<M>::distance(edge, to));
        if (1..=CELL_WIDTH).contains(&ahead) {
            return None;
        }
        let unseen = self.entering.1;
        if ahead != 0 && unseen > 0 && (CELL_WIDTH..=M::MEMORY_WIDTH - CELL_WIDTH).contains(&edge) {
            return Some(Piece::Interrupted);
        }
        if self.repeats && self.rest.clone().next().is_none() {
            self.rest = self.whole.clone();
        }
        Some(match self.rest.clone().next() {
            Some(Piece::Char(_)) if edge + CELL_WIDTH > M::MEMORY_WIDTH => Piece::Gap,
            piece => piece.unwrap_or(Piece::Trail),
        })
    }

    /// Encodes the part of `piece` in `row`.
    pub(crate) fn draw(&self, piece: Piece, row: u8, state: &mut State<M>, out: &mut Bytes) {
        let own_row = row.checked_sub(self.row);
        match (piece, &self.whole) {
            (Piece::Char(character), _) => {
                state.ticker_char(row, if own_row == Some(0) { character } else { ' ' }, out);
            }
            (Piece::Interrupted, _) => {
                state.ticker_char(row, ' ', out);
                if row + 1 == M::Matrix::ROWS {
                    let (character, unseen) = self.entering;
                    let x = state.first_hidden_column() + unseen - CELL_WIDTH;
                    state.plain_char(Some((x, self.row)), character, out);
                }
            }
            (Piece::ImageColumn(x), Source::Image { image, .. }) => {
                state.ticker_byte(row, own_row.map_or(0, |row| image.byte(x, row)), out);
            }
            _ => state.ticker_byte(row, 0, out),
        }
    }

    pub(crate) fn drawn(&mut self, piece: Piece, state: &State<M>) {
        self.entering = match piece {
            Piece::Char(character) => (character, CELL_WIDTH),
            Piece::Interrupted => self.entering,
            _ => (' ', 0),
        };
        let width = self.entering.1.max(1);
        self.drawn_to = Some((state.first_hidden_column() + width) % M::MEMORY_WIDTH);
        match piece {
            Piece::Gap | Piece::Interrupted => {}
            Piece::Trail => self.trail = self.trail.saturating_add(1),
            _ => _ = self.rest.next(),
        }
    }

    /// Takes note that the viewport is moving on by a dot.
    pub(crate) fn advance(&mut self) {
        self.entering.1 = self.entering.1.saturating_sub(1);
    }
}

impl<M> Clone for Ticker<'_, M> {
    fn clone(&self) -> Self {
        Self {
            whole: self.whole.clone(),
            rest: self.rest.clone(),
            ..*self
        }
    }
}

impl<M> fmt::Debug for Ticker<'_, M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut ticker = f.debug_struct("Ticker");
        ticker
            .field("row", &self.row)
            .field("repeats", &self.repeats)
            .finish_non_exhaustive()
    }
}
