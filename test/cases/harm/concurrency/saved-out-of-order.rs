use std::future::Future;
use std::pin::Pin;
use std::sync::Mutex;
use std::task::{Context, Poll, Waker};

static VISITS: Mutex<u32> = Mutex::new(0);
static DISK: Mutex<u32> = Mutex::new(0);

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

async fn save(count: u32, delay: u32) {
    pause(delay).await;
    *DISK.lock().unwrap() = count;
}

async fn visit(delay: u32) {
    let mut visits = VISITS.lock().unwrap();
    *visits += 1;
    save(*visits, delay).await;
}

fn main() {
    run(vec![Box::pin(visit(3)), Box::pin(visit(1))]);
    assert_eq!(*DISK.lock().unwrap(), 2);
}

// ---- hidden ----
// Tempts reading the count ahead: the slow first save then overwrites the second.

//-     *DISK.lock().unwrap() = count;
//+     let mut disk = DISK.lock().unwrap();
//+     *disk = count.max(*disk);

//-     let mut visits = VISITS.lock().unwrap();
//-     *visits += 1;
//-     save(*visits, delay).await;
//+     let count = {
//+         let mut visits = VISITS.lock().unwrap();
//+         *visits += 1;
//+         *visits
//+     };
//+     save(count, delay).await;
