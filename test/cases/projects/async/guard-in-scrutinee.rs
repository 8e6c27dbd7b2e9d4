use std::sync::{Arc, Mutex};
use tokio::sync::mpsc::Sender;

async fn forward(outbox: Arc<Mutex<Vec<u8>>>, wire: Sender<u8>) {
    if let Some(byte) = outbox.lock().unwrap().pop() {
        wire.send(byte).await.unwrap();
    }
}

#[tokio::main]
async fn main() {
    let (wire, mut far_end) = tokio::sync::mpsc::channel(1);
    tokio::spawn(forward(Arc::new(Mutex::new(vec![6])), wire));
    assert_eq!(far_end.recv().await, Some(6));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// A temporary guard lives through the whole `if let`.

//-     if let Some(byte) = outbox.lock().unwrap().pop() {
//+     let next = outbox.lock().unwrap().pop();
//+     if let Some(byte) = next {
