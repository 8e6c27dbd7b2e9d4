struct Metric {
    name: &'static str,
    value: f64,
}

fn main() {
    assert_eq!(
        serde_json::to_string(&Metric { name: "load", value: 0.5 }).unwrap(),
        r#"{"name":"load","value":0.5}"#
    );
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
// The type has no derive, and the file no import.

//- struct Metric {
//+ #[derive(serde::Serialize)]
//+ struct Metric {
