use rand::RngExt;
use std::time::Duration;

async fn back_off() -> u64 {
    let mut rng = rand::rng();
    let jitter = rng.random_range(1..5);
    tokio::time::sleep(Duration::from_millis(jitter)).await;
    jitter
}

#[tokio::main]
async fn main() {
    assert!((1..5).contains(&tokio::spawn(back_off()).await.unwrap()));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
rand = "0.10"
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// The thread's generator is not `Send`, and its value is needed later.

//-     let mut rng = rand::rng();
//-     let jitter = rng.random_range(1..5);
//+     let jitter = {
//+         let mut rng = rand::rng();
//+         rng.random_range(1..5)
//+     };
