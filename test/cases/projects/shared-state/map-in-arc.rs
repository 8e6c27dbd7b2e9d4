use std::collections::HashMap;
use std::sync::Arc;

#[tokio::main]
async fn main() {
    let sessions = Arc::new(HashMap::new());
    for id in 0..3 {
        let sessions = Arc::clone(&sessions);
        tokio::spawn(async move {
            sessions.insert(id, "open");
        })
        .await
        .unwrap();
    }
    assert_eq!(sessions.len(), 3);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// An `Arc` alone gives no way to write.

//- use std::sync::Arc;
//+ use std::sync::{Arc, Mutex};

//-     let sessions = Arc::new(HashMap::new());
//+     let sessions = Arc::new(Mutex::new(HashMap::new()));

//-             sessions.insert(id, "open");
//+             sessions.lock().unwrap().insert(id, "open");

//-     assert_eq!(sessions.len(), 3);
//+     assert_eq!(sessions.lock().unwrap().len(), 3);
