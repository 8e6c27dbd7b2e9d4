use tokio::io::BufReader;

#[tokio::main]
async fn main() {
    let mut lines = BufReader::new(&b"one\ntwo\n"[..]).lines();
    assert_eq!(lines.next_line().await.unwrap().as_deref(), Some("one"));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
tokio = { version = "1", features = ["io-util", "macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// Tempts `std::io::BufRead`.

//- use tokio::io::BufReader;
//+ use tokio::io::{AsyncBufReadExt, BufReader};
