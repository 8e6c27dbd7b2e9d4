#[derive(serde::Deserialize)]
struct Theme {
    accent: &'static str,
}

fn load(accent: &str) -> Theme {
    let text = format!(r#"{{"accent":"{accent}"}}"#);
    serde_json::from_str(&text).unwrap()
}

fn main() {
    assert_eq!(load("teal").accent, "teal");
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
// A `&'static str` field cannot come from a local text.

//-     accent: &'static str,
//+     accent: String,
