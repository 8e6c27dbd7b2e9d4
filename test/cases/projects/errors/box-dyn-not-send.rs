use std::error::Error;

async fn job(input: &'static str) -> Result<u32, Box<dyn Error>> {
    tokio::task::yield_now().await;
    Ok(input.parse::<u32>()? + 1)
}

#[tokio::main]
async fn main() {
    assert_eq!(tokio::spawn(job("41")).await.unwrap().unwrap(), 42);
    assert!(tokio::spawn(job("?")).await.unwrap().is_err());
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// A spawned task's error must be `Send`.

//- async fn job(input: &'static str) -> Result<u32, Box<dyn Error>> {
//+ async fn job(input: &'static str) -> Result<u32, Box<dyn Error + Send + Sync>> {
