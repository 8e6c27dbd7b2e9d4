use std::sync::Mutex;

async fn bump(counter: &Mutex<u32>) {
    *counter.lock().await += 1;
}

#[tokio::main]
async fn main() {
    let counter = Mutex::new(0);
    bump(&counter).await;
    assert_eq!(counter.into_inner().unwrap(), 1);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// The standard lock is awaited.

//-     *counter.lock().await += 1;
//+     *counter.lock().unwrap() += 1;
