#[tokio::main]
async fn main() {
    let mut tasks = tokio::task::JoinSet::new();
    for n in 1..=3 {
        tasks.spawn(async move { n * n });
    }
    let mut total = 0;
    while let Some(square) = tasks.join_next() {
        total += square.unwrap();
    }
    assert_eq!(total, 14);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// A future is matched as an option.

//-     while let Some(square) = tasks.join_next() {
//+     while let Some(square) = tasks.join_next().await {
