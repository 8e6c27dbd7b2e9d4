async fn fetch_count() -> anyhow::Result<u32> {
    Ok(tokio::spawn(async { 3 }).await?)
}

fn main() -> anyhow::Result<()> {
    assert_eq!(fetch_count().await?, 3);
    Ok(())
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
anyhow = "1"
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// `main` awaits, and is neither async nor marked.

//- fn main() -> anyhow::Result<()> {
//+ #[tokio::main]
//+ async fn main() -> anyhow::Result<()> {
