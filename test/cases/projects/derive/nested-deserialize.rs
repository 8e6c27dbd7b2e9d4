mod database;

use serde::Deserialize;

#[derive(Debug, Deserialize)]
struct Settings {
    name: String,
    database: database::Database,
}

fn main() {
    let text = r#"{"name":"shop","database":{"pool":8}}"#;
    let settings: Settings = serde_json::from_str(text).unwrap();
    assert_eq!(settings.name, "shop");
    assert_eq!(settings.database.pool, 8);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
serde = { version = "1", features = ["derive"] }
serde_json = "1"

// ---- file: src/database.rs ----
#[derive(Debug)]
pub struct Database {
    pub pool: u32,
}

// ---- hidden ----
// A field's type, in another file, lacks the derive.

//- #[derive(Debug)]
//+ #[derive(Debug, serde::Deserialize)]
