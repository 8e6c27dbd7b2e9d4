#[tokio::main]
async fn main() {
    let (sender, mut receiver) = tokio::sync::mpsc::channel(4);
    for id in 1..=3 {
        tokio::spawn(async move { sender.send(id).await.unwrap() });
    }
    let mut total = 0;
    for _ in 0..3 {
        total += receiver.recv().await.unwrap();
    }
    assert_eq!(total, 6);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// Each task needs its own sender. Tempts a clone inside the block.

//-     for id in 1..=3 {
//+     for id in 1..=3 {
//+         let sender = sender.clone();
