use serde::Deserialize;

#[derive(Deserialize)]
struct Reply {
    ok: bool,
}

fn main() {
    assert!(serde_json::from_str::<Reply>(r#"{"ok":true}"#).unwrap().ok);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
serde_json = "1"

// ---- hidden ----
// The new dependency needs a feature too.

//- [dependencies]
//+ [dependencies]
//+ serde = { version = "1", features = ["derive"] }
