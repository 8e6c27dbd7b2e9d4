use std::time::{Duration, Instant};

#[tokio::main]
async fn main() {
    let started = Instant::now();
    tokio::time::sleep(Duration::from_millis(5)).await;
    assert!(started.elapsed() >= Duration::from_millis(5));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync"] }

// ---- hidden ----
// A module is behind a feature.

//- tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync"] }
//+ tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }
