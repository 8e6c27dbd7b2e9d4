use tokio::sync::oneshot;

#[tokio::main]
async fn main() {
    let (done, wait) = oneshot::channel();
    tokio::spawn(async move { done.send("ready").unwrap() });
    assert_eq!(wait.await, Ok("ready"));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2024"

[dependencies]
tokio = "1"

// ---- hidden ----
// Nothing of tokio is enabled, and the program needs three features.

//- tokio = "1"
//+ tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync"] }
