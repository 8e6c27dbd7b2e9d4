use std::collections::HashMap;
use tokio::sync::Mutex;

async fn remember(cache: &Mutex<HashMap<u32, String>>, key: u32) -> usize {
    let mut map = cache.lock().unwrap();
    map.insert(key, key.to_string());
    map.len()
}

#[tokio::main]
async fn main() {
    let cache = Mutex::new(HashMap::new());
    assert_eq!(remember(&cache, 1).await, 1);
    assert_eq!(remember(&cache, 2).await, 2);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// tokio's lock is awaited, not unwrapped.

//-     let mut map = cache.lock().unwrap();
//+     let mut map = cache.lock().await;
