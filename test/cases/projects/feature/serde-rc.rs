use serde::Serialize;
use std::sync::Arc;

#[derive(Serialize)]
struct Page {
    title: Arc<str>,
    views: u64,
}

fn main() {
    let page = Page { title: "Home".into(), views: 3 };
    assert_eq!(serde_json::to_string(&page).unwrap(), r#"{"title":"Home","views":3}"#);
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
// `Arc<T>: Serialize` is behind `rc`. Tempts skipping the field.

//- serde = { version = "1", features = ["derive"] }
//+ serde = { version = "1", features = ["derive", "rc"] }
