//! How the module's state looks from outside.

use super::Noritake;
use super::memory::ROW_HEIGHT;
use crate::emulator::Status;
use crate::emulator::glass::{Glass, Light};
use crate::emulator::module::Module;
use crate::emulator::status::{NoritakeStatus, ScreenSaver};

impl Noritake {
    pub(super) fn snapshot(&self) -> Status {
        let (modes, window) = (&self.modes, self.windows.current());
        Status {
            at_rest: self.pending.is_empty() && self.data.is_none(),
            on: modes.on,
            brightness: modes.brightness,
            matrix_orbital: None,
            noritake: Some(NoritakeStatus {
                viewport: (
                    self.viewport / self.memory.rows,
                    self.viewport % self.memory.rows,
                ),
                windows: self.windows.all(),
                current_window: self.windows.current_number(),
                cursor: window.cursor,
                text_mode: window.text_mode,
                all_screen_mode: self.windows.is_all_screen_mode(),
                font_width: modes.font_width,
                magnification: modes.magnification,
                reverse: modes.reverse,
                mixing: modes.mixing,
                international_set: modes.international_set,
                code_table: modes.code_table,
                download_on: modes.download_on,
                download_chars: modes.download_chars.clone(),
                scroll_speed: modes.scroll_speed,
                blink: modes.blink,
                screen_saver: modes.screen_saver,
            }),
        }
    }

    pub(super) fn paint(&self) -> Glass {
        let brightness = f32::from(self.modes.on) * f32::from(self.modes.brightness) / 8.0;
        let window = self.windows.current();
        let (cursor_x, cursor_row) = window.cursor;
        let cursor = (window.cursor_shown && cursor_x < self.width)
            .then_some(cursor_x * self.memory.rows + cursor_row);
        Glass::new(self.size(), Light::Vfd { brightness }, |x, y| {
            let is_lit = self.dot(x, y) != (cursor == Some(self.offset_of(x, y / ROW_HEIGHT)));
            Some(match self.modes.screen_saver {
                None => is_lit,
                Some(ScreenSaver::AllOff) => false,
                Some(ScreenSaver::AllOn) => true,
                Some(ScreenSaver::Alternating) => !is_lit,
            })
        })
    }
}
