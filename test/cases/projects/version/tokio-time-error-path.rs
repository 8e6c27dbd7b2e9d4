use std::time::Duration;
use tokio::time::{timeout, Elapsed};

async fn within_a_moment() -> Result<(), Elapsed> {
    timeout(Duration::from_millis(1), std::future::pending()).await
}

#[tokio::main]
async fn main() {
    assert!(within_a_moment().await.is_err());
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// A type moved into a submodule.

//- use tokio::time::{timeout, Elapsed};
//+ use tokio::time::{timeout, error::Elapsed};
