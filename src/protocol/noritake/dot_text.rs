//! Text at a dot position. Its command has a length, and no room for a change of table.

use super::setting::{FONT_WIDTH, MIXING, REVERSE, UNKNOWN};
use super::{State, function};
use crate::charset::shaping::ShapedText;
use crate::error::Checked;
use crate::model::NoritakeModel;
use crate::noritake::{Dots, TextStyle};
use crate::protocol::{Bytes, Glass, Recovery};

const REVERSE_ON: u8 = 0x11;
const REVERSE_OFF: u8 = 0x10;
/// The x that continues the last such text.
const CONTINUE: u16 = 0xFFFF;
/// Leaves room for the two reverse codes in a length of one byte.
const MOST_CHARACTERS: usize = 253;

/// A text on its way out, as one command for each run that shares its settings.
pub struct DotText<'a, M> {
    line: ShapedText<'a, State<M>>,
    /// Taken by the first command.
    position: Option<(Dots, Dots)>,
    reversed: bool,
    left_in_command: usize,
}

impl<'a, M: NoritakeModel> DotText<'a, M> {
    pub fn new(
        state: &State<M>,
        position: Option<(Dots, Dots)>,
        text: &'a str,
        style: TextStyle,
    ) -> Checked<Self> {
        if let Some((x, y)) = position {
            state.check_dot(x, y)?;
        }
        Ok(Self {
            line: ShapedText::new(text),
            position,
            reversed: style == TextStyle::Reversed,
            left_in_command: 0,
        })
    }

    /// Encodes a header or a character, and says whether there was one.
    pub fn step(&mut self, state: &mut State<M>, out: &mut Bytes) -> bool {
        if self.left_in_command > 0 {
            out.push(state.encode(self.line.next_in_line().unwrap_or(' ')).code);
            self.left_in_command -= 1;
            self.end_if_complete(state, out);
            return true;
        }
        if self.position.is_some() && state.rebase(out) {
            return true;
        }
        match self.line.clone().next_in_line() {
            Some(first) => _ = state.make_ready_for(state.encode(first), out),
            // An empty text still sets the position to continue from.
            None if self.position.is_some() => {}
            None => return false,
        }
        self.begin(state, out);
        true
    }

    fn begin(&mut self, state: &mut State<M>, out: &mut Bytes) {
        let mut ahead = self.line.clone();
        let run = core::iter::from_fn(|| ahead.next_in_line())
            .take_while(|&next| state.is_ready_for(state.encode(next)));
        self.left_in_command = run.take(MOST_CHARACTERS).count();
        let length = self.left_in_command as u16 + if self.reversed { 2 } else { 0 };

        let x = self.position.take().map_or(CONTINUE, |(x, y)| {
            state.text_y = state.pane().top * 8 + y.0 as u8;
            state.memory_x(x.0)
        });
        state.enter_dot_unit(x.saturating_add(length * super::CELL_WIDTH), out);
        for setting in [REVERSE, MIXING, FONT_WIDTH] {
            state.sync(setting, out);
        }
        function(0x64, 0x30, out);
        out.push_word(x);
        out.push_word(state.text_y.into());
        out.push_word(length << 8);
        if self.reversed {
            out.push(REVERSE_ON);
        }
        state.knowledge.owe(length + State::<M>::COMMAND_FILLERS);
        state.knowledge.glass = Glass::Unknown;
        self.end_if_complete(state, out);
    }

    fn end_if_complete(&self, state: &mut State<M>, out: &mut Bytes) {
        if self.left_in_command == 0 && self.reversed {
            out.push(REVERSE_OFF);
            // The code may switch the setting itself, rather than a flag of this command.
            state.actual[usize::from(REVERSE)] = UNKNOWN;
        }
    }
}
