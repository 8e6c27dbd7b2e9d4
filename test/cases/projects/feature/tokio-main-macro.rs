async fn double(n: u32) -> u32 {
    tokio::task::yield_now().await;
    n * 2
}

#[tokio::main]
async fn main() {
    assert_eq!(double(21).await, 42);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
# Only what the runtime needs; `full` doubles the build time.
tokio = { version = "1", features = ["rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// The attribute is behind `macros`.

//- tokio = { version = "1", features = ["rt-multi-thread", "sync", "time"] }
//+ tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }
