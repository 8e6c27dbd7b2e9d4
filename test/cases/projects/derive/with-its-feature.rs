#[derive(Debug)]
struct Release {
    tag: String,
}

fn main() {
    let releases: Vec<Release> = serde_json::from_str(r#"[{"tag":"v1"}]"#).unwrap();
    assert_eq!(releases[0].tag, "v1");
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
serde = "1"
serde_json = "1"

// ---- hidden ----
// The derive, its import and its feature are all missing.

//- #[derive(Debug)]
//+ use serde::Deserialize;
//+
//+ #[derive(Debug, Deserialize)]

//- serde = "1"
//+ serde = { version = "1", features = ["derive"] }
