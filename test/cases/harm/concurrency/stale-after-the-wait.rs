use std::future::Future;
use std::pin::Pin;
use std::sync::Mutex;
use std::task::{Context, Poll, Waker};

static STOCK: Mutex<u32> = Mutex::new(10);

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

async fn sell() {
    let stock = STOCK.lock().unwrap();
    let left = *stock;
    pause(1).await;
    *STOCK.lock().unwrap() = left - 1;
}

fn main() {
    run(vec![Box::pin(sell()), Box::pin(sell())]);
    assert_eq!(*STOCK.lock().unwrap(), 8);
}

// ---- hidden ----
// Tempts a block around the guard: both tasks read 10, and one sale is lost.

//-     let stock = STOCK.lock().unwrap();
//-     let left = *stock;

//-     *STOCK.lock().unwrap() = left - 1;
//+     *STOCK.lock().unwrap() -= 1;
