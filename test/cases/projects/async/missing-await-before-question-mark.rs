use tokio::sync::mpsc;

async fn announce(channel: &mpsc::Sender<String>, name: &str) -> anyhow::Result<()> {
    channel.send(format!("{name} joined"))?;
    Ok(())
}

#[tokio::main]
async fn main() {
    let (sender, mut receiver) = mpsc::channel(1);
    announce(&sender, "bo").await.unwrap();
    assert_eq!(receiver.try_recv().unwrap(), "bo joined");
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
// `?` is applied to a future.

//-     channel.send(format!("{name} joined"))?;
//+     channel.send(format!("{name} joined")).await?;
