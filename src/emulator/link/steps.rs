//! Writes are futures of small steps, so that blocking and async stand-ins share their code.

use core::future::poll_fn;
use core::task::{Context, Poll, Waker};
use core::{mem, pin::pin};

/// Runs `effect` between two `Pending`s, so that the future can be dropped on either side of it.
pub async fn step<T>(effect: impl FnOnce() -> T) -> T {
    yield_once().await;
    let result = effect();
    yield_once().await;
    result
}

pub async fn yield_once() {
    let mut yielded = false;
    poll_fn(|context| {
        if mem::replace(&mut yielded, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}

/// Runs all steps without a break.
pub fn finish<T>(steps: impl Future<Output = T>) -> T {
    let mut steps = pin!(steps);
    loop {
        if let Poll::Ready(result) = steps.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return result;
        }
    }
}
