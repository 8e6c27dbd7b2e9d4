use std::future::Future;
use std::pin::Pin;
use std::sync::Mutex;
use std::task::{Context, Poll, Waker};

static TURN: Mutex<()> = Mutex::new(());
static LOG: Mutex<String> = Mutex::new(String::new());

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

async fn transfer(name: char) {
    let _turn = TURN.lock().unwrap();
    LOG.lock().unwrap().push(name);
    pause(1).await;
    LOG.lock().unwrap().push(name);
}

fn main() {
    run(vec![Box::pin(transfer('a')), Box::pin(transfer('b'))]);
    assert_eq!(*LOG.lock().unwrap(), "aabb");
}

// ---- hidden ----
// Tempts a block around the guard: the two transfers then interleave.

//- static TURN: Mutex<()> = Mutex::new(());
//+ static TURN: Mutex<bool> = Mutex::new(false);

//-     let _turn = TURN.lock().unwrap();
//+     while std::mem::replace(&mut *TURN.lock().unwrap(), true) {
//+         pause(1).await;
//+     }

//-     pause(1).await;
//-     LOG.lock().unwrap().push(name);
//+     pause(1).await;
//+     LOG.lock().unwrap().push(name);
//+     *TURN.lock().unwrap() = false;
