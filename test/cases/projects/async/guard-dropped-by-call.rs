use parking_lot::Mutex;
use std::sync::Arc;

async fn take_job(queue: Arc<Mutex<Vec<u32>>>) -> Option<u32> {
    let mut jobs = queue.lock();
    let job = jobs.pop();
    drop(jobs);
    tokio::task::yield_now().await;
    job
}

#[tokio::main]
async fn main() {
    let queue = Arc::new(Mutex::new(vec![1, 2]));
    assert_eq!(tokio::spawn(take_job(queue.clone())).await.unwrap(), Some(2));
    assert_eq!(*queue.lock(), [1]);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
parking_lot = "0.13"
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// A call of `drop` does not end the guard for the compiler.

//-     let mut jobs = queue.lock();
//-     let job = jobs.pop();
//-     drop(jobs);
//+     let job = {
//+         let mut jobs = queue.lock();
//+         jobs.pop()
//+     };
