use tokio::io::AsyncReadExt;

#[tokio::main]
async fn main() {
    let (mut client, mut server) = tokio::io::duplex(16);
    client.write_all(b"PING").await.unwrap();
    drop(client);
    let mut received = String::new();
    server.read_to_string(&mut received).await.unwrap();
    assert_eq!(received, "PING");
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
tokio = { version = "1", features = ["io-util", "macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// Tempts `std::io::Write`.

//- use tokio::io::AsyncReadExt;
//+ use tokio::io::{AsyncReadExt, AsyncWriteExt};
