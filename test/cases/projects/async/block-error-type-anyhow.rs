#[tokio::main]
async fn main() -> anyhow::Result<()> {
    let work = async {
        let words: Vec<String> = serde_json::from_str(r#"["5"]"#)?;
        let first: u8 = words[0].parse()?;
        Ok(first)
    };
    assert_eq!(work.await?, 5);
    Ok(())
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
anyhow = "1"
serde_json = "1"
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// Two kinds of error meet in an async block, in a project that uses anyhow.

//-         Ok(first)
//+         anyhow::Ok(first)
