#[tokio::main]
async fn main() {
    let mut served = 0;
    let mut tasks = Vec::new();
    for _ in 0..4 {
        tasks.push(tokio::spawn(async {
            served += 1;
        }));
    }
    for task in tasks {
        task.await.unwrap();
    }
    assert_eq!(served, 4);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// Tempts `async move`, which counts in copies.

//- #[tokio::main]
//+ use std::sync::{Arc, Mutex};
//+
//+ #[tokio::main]

//-     let mut served = 0;
//+     let served = Arc::new(Mutex::new(0));

//-         tasks.push(tokio::spawn(async {
//-             served += 1;
//+         let served = Arc::clone(&served);
//+         tasks.push(tokio::spawn(async move {
//+             *served.lock().unwrap() += 1;

//-     assert_eq!(served, 4);
//+     assert_eq!(*served.lock().unwrap(), 4);
