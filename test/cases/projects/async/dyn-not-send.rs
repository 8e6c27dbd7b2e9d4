use std::sync::Arc;

trait Clock {
    fn now(&self) -> u64;
}

struct Frozen;

impl Clock for Frozen {
    fn now(&self) -> u64 {
        99
    }
}

async fn stamp(clock: Arc<dyn Clock>) -> u64 {
    tokio::spawn(async move { clock.now() }).await.unwrap()
}

#[tokio::main]
async fn main() {
    assert_eq!(stamp(Arc::new(Frozen)).await, 99);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// A trait object in a task lacks `Send + Sync`.

//- trait Clock {
//+ trait Clock: Send + Sync {
