use serde::{Deserialize, Serialize};
use uuid::Uuid;

#[derive(Serialize, Deserialize)]
struct Session {
    id: Uuid,
    parents: Vec<Uuid>,
}

fn main() {
    let session = Session { id: Uuid::from_u128(1), parents: vec![] };
    let text = serde_json::to_string(&session).unwrap();
    assert!(text.contains("00000000-0000-0000-0000-000000000001"));
    assert_eq!(serde_json::from_str::<Session>(&text).unwrap().id, session.id);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
serde = { version = "1", features = ["derive"] }
serde_json = "1"

[dependencies.uuid]
version = "1"
# Ids come from the database, so none are made here.
default-features = false

// ---- hidden ----
// `Uuid: Serialize` is behind a feature that the compiler does not name.

//- default-features = false
//+ default-features = false
//+ features = ["serde"]
