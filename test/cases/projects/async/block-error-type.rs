#[tokio::main]
async fn main() {
    let task = tokio::spawn(async {
        let size: u32 = "12".parse()?;
        Ok(size * 2)
    });
    assert!(matches!(task.await.unwrap(), Ok(24)));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// The error type of an async block cannot be inferred.

//-         Ok(size * 2)
//+         Ok::<_, std::num::ParseIntError>(size * 2)
