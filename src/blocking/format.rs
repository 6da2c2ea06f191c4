//! Formatted text, sent as it is produced.

use core::fmt;

use super::driver::Display;
use super::driver::transport::Transport;
use crate::charset::shaping::Shaper;
use crate::model::Model;
use crate::protocol::Bytes;
use crate::{Error, LinkError};

struct Sink<'a, I: Transport, M: Model> {
    display: &'a mut Display<I, M>,
    shaper: Shaper,
    out: Bytes,
    failure: Option<LinkError<I::Error>>,
}

impl<I: Transport, M: Model> fmt::Write for Sink<'_, I, M> {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        // A value may ignore an error and write on.
        if self.failure.is_none() {
            self.failure = self
                .display
                .put_text(piece, false, &mut self.shaper, &mut self.out)
                .err();
        }
        self.failure.as_ref().map_or(Ok(()), |_| Err(fmt::Error))
    }
}

impl<I: Transport, M: Model> Display<I, M> {
    /// Lets `write!` and `writeln!` work as [`write_str`](Self::write_str) does, with the driver's
    /// own error.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> Result<(), Error<I::Error>> {
        let mut sink = Sink {
            display: self,
            shaper: Shaper::default(),
            out: Bytes::new(),
            failure: None,
        };
        sink.display.open(&mut sink.out)?;
        let formatted = fmt::write(&mut sink, arguments);
        if let Some(failure) = sink.failure {
            return Err(failure.into());
        }
        sink.display
            .put_text("", true, &mut sink.shaper, &mut sink.out)?;
        sink.display.close(&mut sink.out)?;
        formatted.map_err(|fmt::Error| Error::Format)
    }
}

/// For code that wants this trait. `fmt::Error` has no room for the cause, which `write!` on the
/// display itself keeps.
impl<I: Transport, M: Model> fmt::Write for Display<I, M> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        Display::write_str(self, text).map_err(|_| fmt::Error)
    }

    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        Display::write_fmt(self, arguments).map_err(|_| fmt::Error)
    }
}

#[cfg(feature = "ufmt")]
impl<I: Transport, M: Model> ufmt_write::uWrite for Display<I, M> {
    type Error = Error<I::Error>;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        Display::write_str(self, text)
    }
}
