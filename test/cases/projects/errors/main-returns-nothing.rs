async fn connect(retries: u8) -> anyhow::Result<u8> {
    anyhow::ensure!(retries > 0, "no retries left");
    Ok(retries - 1)
}

#[tokio::main]
async fn main() {
    let left = connect(2).await?;
    assert_eq!(left, 1);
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
// `?` in an async `main`, in a project that uses anyhow.

//- async fn main() {
//+ async fn main() -> anyhow::Result<()> {

//-     assert_eq!(left, 1);
//+     assert_eq!(left, 1);
//+     Ok(())
