//! Reading with a time-out, by racing the read against the delay. Any port that reads will do.

use core::future::poll_fn;
use core::pin::pin;
use core::task::Poll;

use embedded_hal_async::delay::DelayNs;
use embedded_io_async::Read;

pub trait ReplyPort: Read {
    const CAN_TIME_OUT: bool = true;

    /// Reads what has come within `micros`, which may be nothing.
    fn read_within(
        &mut self,
        buffer: &mut [u8],
        micros: u32,
        delay: &mut impl DelayNs,
    ) -> impl Future<Output = Result<usize, Self::Error>> {
        async move {
            let (mut read, mut timer) = (pin!(self.read(buffer)), pin!(delay.delay_us(micros)));
            poll_fn(|context| match read.as_mut().poll(context) {
                Poll::Pending if timer.as_mut().poll(context).is_ready() => {
                    // A byte that came as the time ran out still counts.
                    match read.as_mut().poll(context) {
                        Poll::Pending => Poll::Ready(Ok(0)),
                        ready => ready,
                    }
                }
                state => state,
            })
            .await
        }
    }
}

impl<P: Read> ReplyPort for P {}
