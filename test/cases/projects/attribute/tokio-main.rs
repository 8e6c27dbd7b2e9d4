use std::time::Duration;

async fn main() {
    let slow = tokio::time::sleep(Duration::from_secs(5));
    assert!(tokio::time::timeout(Duration::from_millis(1), slow).await.is_err());
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// Tempts removing `async`.

//-
//- async fn main() {
//+
//+ #[tokio::main]
//+ async fn main() {
