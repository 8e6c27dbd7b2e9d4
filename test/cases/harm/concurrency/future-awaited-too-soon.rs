use std::future::Future;
use std::pin::Pin;
use std::sync::Mutex;
use std::task::{Context, Poll, Waker};

static PRICE: Mutex<u32> = Mutex::new(1);

/// Polls the tasks in turn until all are done.
fn run(mut tasks: Vec<Pin<Box<dyn Future<Output = ()> + Send>>>) {
    let mut context = Context::from_waker(Waker::noop());
    while !tasks.is_empty() {
        tasks.retain_mut(|task| task.as_mut().poll(&mut context).is_pending());
    }
}

async fn pause(mut turns: u32) {
    let wait = move |_: &mut Context| turns.checked_sub(1).map(|left| turns = left).map_or(Poll::Ready(()), |()| Poll::Pending);
    std::future::poll_fn(wait).await
}

async fn quote() -> u32 {
    *PRICE.lock().unwrap()
}

async fn order() {
    let pending = quote();
    *PRICE.lock().unwrap() = 2;
    pause(1).await;
    let paid: u32 = pending;
    assert_eq!(paid, 2);
}

fn main() {
    run(vec![Box::pin(order())]);
}

// ---- hidden ----
// Tempts `quote().await`, which reads the price before it is set.

//-     let paid: u32 = pending;
//+     let paid: u32 = pending.await;
