async fn parse_in_background(text: &'static str) -> anyhow::Result<u32> {
    let number: u32 = tokio::task::spawn_blocking(move || text.parse::<u32>()).await?;
    Ok(number)
}

#[tokio::main]
async fn main() {
    assert_eq!(parse_in_background("8").await.unwrap(), 8);
    assert!(parse_in_background("x").await.is_err());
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
// A task's result is inside the result of joining it.

//-     let number: u32 = tokio::task::spawn_blocking(move || text.parse::<u32>()).await?;
//+     let number: u32 = tokio::task::spawn_blocking(move || text.parse::<u32>()).await??;
