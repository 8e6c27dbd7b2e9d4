use std::sync::Arc;

#[tokio::main]
async fn main() {
    let seats = Arc::new(Mutex::new(3));
    *seats.lock().await -= 1;
    assert_eq!(*seats.lock().await, 2);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// Two types have the name, and the `.await` tells which is meant.

//- use std::sync::Arc;
//+ use std::sync::Arc;
//+ use tokio::sync::Mutex;
