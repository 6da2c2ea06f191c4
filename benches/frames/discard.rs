//! A transport that takes no time, so that only the driver is measured.

use std::convert::Infallible;
use std::hint::black_box;

use serial_display::{LinkError, asynch, transport};

type Sent = Result<(), LinkError<Infallible>>;

pub struct Discard;

impl transport::Transport for Discard {
    type Error = Infallible;

    fn set_timing(&mut self, _timing: transport::Timing) {}

    fn write(&mut self, bytes: &[u8]) -> Sent {
        black_box(bytes);
        Ok(())
    }

    fn pause(&mut self, _micros: u32) -> Sent {
        Ok(())
    }
}

impl asynch::transport::Transport for Discard {
    type Error = Infallible;

    fn set_timing(&mut self, _timing: transport::Timing) {}

    async fn write(&mut self, _bytes: &[u8]) -> Sent {
        Ok(())
    }

    async fn pause(&mut self, _micros: u32) -> Sent {
        Ok(())
    }
}

impl asynch::transport::QueryTransport for Discard {
    async fn query(&mut self, _request: &[u8], _reply: &mut [u8]) -> Sent {
        Ok(())
    }
}
