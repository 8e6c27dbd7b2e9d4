use tokio::io::AsyncReadExt;

#[tokio::main]
async fn main() {
    let mut frame: &[u8] = &[0, 2, b'o', b'k'];
    assert_eq!(frame.read_u16().await.unwrap(), 2);
    assert_eq!(frame, b"ok");
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
tokio.version = "1"
tokio.features = ["macros", "rt-multi-thread", "sync", "time"]

// ---- hidden ----
// The extension trait is behind a feature.

//- tokio.features = ["macros", "rt-multi-thread", "sync", "time"]
//+ tokio.features = ["io-util", "macros", "rt-multi-thread", "sync", "time"]
