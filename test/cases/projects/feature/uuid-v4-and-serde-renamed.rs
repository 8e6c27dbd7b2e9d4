fn main() {
    let text = serde_json::to_string(&ids::Uuid::new_v4()).unwrap();
    assert_eq!(text.len(), 38);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
ids = { package = "uuid", version = "1" }
serde_json = "1"

// ---- hidden ----
// Two features of a dependency that has another name here.

//- ids = { package = "uuid", version = "1" }
//+ ids = { package = "uuid", version = "1", features = ["v4", "serde"] }
