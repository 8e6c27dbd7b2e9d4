fn main() {
    assert_eq!(serde_json::to_string(&model::Point { x: 1, y: -1 }).unwrap(), r#"{"x":1,"y":-1}"#);
}

// ---- file: Cargo.toml ----
[workspace]
resolver = "3"
members = ["app", "crates/*"]

[workspace.package]
edition = "2024"

[workspace.dependencies]
# Ours
model = { path = "crates/model" }

# Third party
serde = "1"
serde_json = "1"

// ---- file: app/Cargo.toml ----
[package]
name = "app"
edition.workspace = true

[dependencies]
model.workspace = true
serde_json.workspace = true

// ---- file: crates/model/Cargo.toml ----
[package]
name = "model"
edition.workspace = true

[dependencies]
serde.workspace = true

// ---- file: crates/model/src/lib.rs ----
#[derive(serde::Serialize)]
pub struct Point {
    pub x: i32,
    pub y: i32,
}

// ---- hidden ----
// The same, with the requirement in the workspace's table.

//- serde = "1"
//+ serde = { version = "1", features = ["derive"] }
