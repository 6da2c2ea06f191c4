//! The windows of a Noritake module.

use super::{Display, Transport};
use crate::model::NoritakeModel;
use crate::noritake::{Dots, Rows, ScreenMode, Window};
use crate::protocol::noritake::setting;

impl<I: Transport, M: NoritakeModel> Display<I, M> {
    /// Defines `window`, with its own cursor and text mode. No dots on the glass change.
    ///
    /// `x` counts from the left of the glass. The window is a part of the memory, so it scrolls
    /// with the picture; define it again to pin it to the glass. Whenever the driver brings the
    /// viewport home, the window is at `x` again.
    ///
    /// A window cannot reach past the memory's end. If a [`scroll`](Self::scroll) has put that end
    /// within a window on the glass, the picture is first copied home, as it is for text.
    ///
    /// ```
    /// # use serial_display::{Display, emulator::Emulator, model::Gu140x16j, transport::SerialTransport};
    /// # let module = Emulator::new(Gu140x16j);
    /// # let mut display = Display::new(SerialTransport::new(module.serial(), module.delay()), Gu140x16j);
    /// use serial_display::noritake::{Dots, Rows, Window};
    ///
    /// display.define_window(Window::One, Dots(112), Rows(0), Dots(28), Rows(2))?;
    /// display.select_window(Window::One)?;
    /// display.write_str("wrapping")?;
    /// assert_eq!(module.text(), "                wrap\n                ping");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn define_window(
        &mut self,
        window: Window,
        x: Dots,
        row: Rows,
        width: Dots,
        height: Rows,
    ) -> outcome!(()) {
        let checked = self.state.check_window(x, row, width, height);
        self.stream(checked, move |(), state, out| {
            let must_move = state.crosses_end(x.0, width.0);
            if must_move {
                state.copy_home(out);
            } else {
                state.define_window(window, (x, row), (width, height), out);
            }
            must_move
        })
    }

    /// Cancels `window`. If it was selected, the base window is. No dots change.
    pub fn cancel_window(&mut self, window: Window) -> outcome!(()) {
        self.send(move |state, out| state.cancel_window(window, out))
    }

    /// Sends later text, images, moves and clearing to `window`, which has to be defined.
    pub fn select_window(&mut self, window: Window) -> outcome!(()) {
        let checked = self.state.check_defined(window);
        self.send_checked(checked, move |state, (), out| {
            state.select_window(Some(window), out)
        })
    }

    /// Goes back to the base window, which covers the whole memory.
    pub fn select_base_window(&mut self) -> outcome!(()) {
        self.send(|state, out| state.select_window(None, out))
    }

    /// Sets whether the base window's text and clearing reach into the hidden memory. To clear
    /// only hidden memory, clear a window that covers it.
    pub fn set_screen_mode(&mut self, mode: ScreenMode) -> outcome!(()) {
        self.choose(setting::SCREEN_MODE, Ok(mode as u8))
    }
}
