#[derive(Serialize, Deserialize)]
struct Token {
    #[serde(rename = "exp")]
    expires: u64,
}

fn main() {
    let token: Token = serde_json::from_str(r#"{"exp":60}"#).unwrap();
    assert_eq!(serde_json::to_string(&token).unwrap(), r#"{"exp":60}"#);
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
// The derives are used and not imported.

//- #[derive(Serialize, Deserialize)]
//+ use serde::{Deserialize, Serialize};
//+
//+ #[derive(Serialize, Deserialize)]
