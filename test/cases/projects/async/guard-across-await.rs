use std::sync::{Arc, Mutex};

async fn record(log: Arc<Mutex<Vec<u32>>>, id: u32) {
    let mut entries = log.lock().unwrap();
    entries.push(id);
    tokio::task::yield_now().await;
}

#[tokio::main]
async fn main() {
    let log = Arc::new(Mutex::new(Vec::new()));
    tokio::spawn(record(log.clone(), 1)).await.unwrap();
    tokio::spawn(record(log.clone(), 2)).await.unwrap();
    assert_eq!(*log.lock().unwrap(), [1, 2]);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// A guard is alive at an `.await` in a spawned task.

//-     let mut entries = log.lock().unwrap();
//-     entries.push(id);
//+     {
//+         let mut entries = log.lock().unwrap();
//+         entries.push(id);
//+     }
