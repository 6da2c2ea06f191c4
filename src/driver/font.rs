//! How a Noritake module draws text.

use super::{Display, Transport};
use crate::charset::{CodeTable, InternationalSet};
use crate::error::{Argument, Checked, check};
use crate::model::NoritakeModel;
use crate::noritake::{Dots, DownloadChar, FontWidth, Mixing, Rows, TextMode};
use crate::protocol::noritake::{State, setting};

impl<I: Transport, M: NoritakeModel> Display<I, M> {
    /// Moves the cursor to any dot of a row, in the hidden memory too.
    pub fn set_cursor_dots(&mut self, x: Dots, row: Rows) -> outcome!(()) {
        let checked = self.state.check_cursor_dots(x, row);
        self.send_checked(checked, move |state, (), out| {
            state.set_cursor_dots(x, row, out)
        })
    }

    /// Sets what text does when a row of the selected window is full.
    pub fn set_text_mode(&mut self, mode: TextMode) -> outcome!(()) {
        self.choose(setting::TEXT_MODE, Ok(mode as u8))
    }

    /// Sets the speed of [`TextMode::HorizontalScroll`], 0 to 31: 0 is at once, 1 two dots a period
    /// of 10 to 20 ms, and n one dot in n − 1 periods. The module blocks while text scrolls.
    pub fn set_text_scroll_speed(&mut self, speed: u8) -> outcome!(()) {
        self.choose(
            setting::SCROLL_SPEED,
            check(Argument::ScrollSpeed, speed.into(), 0, 31).map(|()| speed),
        )
    }

    /// Draws later text and images dark on lit.
    pub fn set_reverse(&mut self, on: bool) -> outcome!(()) {
        self.choose(setting::REVERSE, Ok(on.into()))
    }

    /// Sets how later text and images combine with what is there.
    pub fn set_mixing(&mut self, mixing: Mixing) -> outcome!(()) {
        self.choose(setting::MIXING, Ok(mixing as u8))
    }

    /// Sets the width of later text, and so of the cells that `set_cursor` counts.
    pub fn set_font_width(&mut self, width: FontWidth) -> outcome!(()) {
        self.choose(setting::FONT_WIDTH, Ok(width as u8))
    }

    /// Enlarges later text and its cells: `x` 1 to 4 times, `y` 1 or 2.
    pub fn set_magnification(&mut self, x: u8, y: u8) -> outcome!(()) {
        let checked = check(Argument::MagnificationX, x.into(), 1, 4).and(check(
            Argument::MagnificationY,
            y.into(),
            1,
            2,
        ));
        self.choose(setting::MAGNIFICATION, checked.map(|()| x << 4 | y))
    }

    /// Sets what twelve ASCII codes show in [`write_bytes`](Self::write_bytes). Unicode text
    /// shows right under any set.
    pub fn set_international_set(&mut self, set: InternationalSet) -> outcome!(()) {
        self.choose(setting::INTERNATIONAL_SET, Ok(set as u8))
    }

    /// Sets what the codes from `0x80` show in [`write_bytes`](Self::write_bytes). Unicode text
    /// picks its own table.
    pub fn set_code_table(&mut self, table: CodeTable) -> outcome!(()) {
        self.choose(setting::CODE_TABLE, Ok(table as u8))
    }

    /// Sets whether [`write_bytes`](Self::write_bytes) shows download characters in place of the
    /// built-in ones. Unicode text never does.
    pub fn set_download_chars_enabled(&mut self, on: bool) -> outcome!(()) {
        self.choose(setting::DOWNLOAD, Ok(on.into()))
    }

    /// Defines download characters for the codes from `first_code`, which is `0x20` or more.
    /// Dots already drawn stay.
    ///
    /// The module holds 16 in all, counting each custom character slot in use.
    pub fn define_download_chars(
        &mut self,
        first_code: u8,
        characters: &[DownloadChar],
    ) -> outcome!(()) {
        let checked = self.state.check_downloads(first_code, characters.len());
        self.stream(checked.map(|()| 0), move |next, state, out| {
            if *next == 0 {
                state.begin_downloads(first_code, characters.len(), out);
            }
            *next += 1;
            characters
                .get(*next - 1)
                .map(|character| State::<M>::download(character, out))
                .is_some()
        })
    }

    /// Deletes the download character for `code`, if there is one, which frees its place.
    pub fn delete_download_char(&mut self, code: u8) -> outcome!(()) {
        self.send_checked(State::<M>::check_code(code), move |state, (), out| {
            state.delete_download(code, out)
        })
    }

    pub(super) fn choose(&mut self, setting: u8, value: Checked<u8>) -> outcome!(()) {
        self.send_checked(value, move |state, value, out| {
            state.choose(setting, value, out)
        })
    }
}
