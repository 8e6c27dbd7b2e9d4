fn main() {
    assert_eq!(events::parse(r#"{"kind":"click"}"#).kind, "click");
}

// ---- file: Cargo.toml ----
[workspace]
members = ["app", "events"]
resolver = "2"

[workspace.dependencies]
serde = { version = "1", features = ["derive"] }
serde_json = "1"

// ---- file: app/Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
events.path = "../events"

// ---- file: events/Cargo.toml ----
[package]
name = "events"
version = "0.1.0"
edition = "2021"

[dependencies]
serde.workspace = true

// ---- file: events/src/lib.rs ----
#[derive(serde::Deserialize)]
pub struct Event {
    pub kind: String,
}

pub fn parse(line: &str) -> Event {
    serde_json::from_str(line).expect("a valid event")
}

// ---- hidden ----
// The workspace has chosen the version and the features.

//- serde.workspace = true
//+ serde.workspace = true
//+ serde_json.workspace = true
