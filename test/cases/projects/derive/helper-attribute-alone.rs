use serde::Deserialize;

#[derive(Debug, PartialEq)]
#[serde(tag = "type", rename_all = "snake_case")]
enum Message {
    Ping,
    SetVolume { level: u8 },
}

fn main() {
    let message: Message = serde_json::from_str(r#"{"type":"set_volume","level":3}"#).unwrap();
    assert_eq!(message, Message::SetVolume { level: 3 });
    assert_ne!(message, Message::Ping);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
serde = { version = "1", features = ["derive"] }
serde_json = "1"

// ---- hidden ----
// A helper attribute stands without its derive. Tempts removing it.

//- #[derive(Debug, PartialEq)]
//+ #[derive(Debug, PartialEq, Deserialize)]
