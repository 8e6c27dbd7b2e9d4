use std::time::Duration;
use tokio::sync::mpsc;

#[tokio::main]
async fn main() {
    let (sender, mut receiver) = mpsc::channel(4);
    sender.send(5).await.unwrap();
    let mut deadline = tokio::time::sleep(Duration::from_millis(300));
    let mut seen = Vec::new();
    loop {
        tokio::select! {
            Some(value) = receiver.recv() => seen.push(value),
            _ = &mut deadline => break,
        }
    }
    assert_eq!(seen, [5]);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// A timer is polled by reference without being pinned.

//-     let mut deadline = tokio::time::sleep(Duration::from_millis(300));
//+     let deadline = tokio::time::sleep(Duration::from_millis(300));
//+     tokio::pin!(deadline);
