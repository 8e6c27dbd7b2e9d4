use std::rc::Rc;

#[tokio::main]
async fn main() {
    let words = Rc::new(vec!["a", "bc"]);
    let shared = Rc::clone(&words);
    let letters = tokio::spawn(async move { shared.concat().len() });
    assert_eq!(letters.await.unwrap(), 3);
    assert_eq!(words.len(), 2);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// An `Rc` goes into a spawned task.

//- use std::rc::Rc;
//+ use std::sync::Arc;

//-     let words = Rc::new(vec!["a", "bc"]);
//-     let shared = Rc::clone(&words);
//+     let words = Arc::new(vec!["a", "bc"]);
//+     let shared = Arc::clone(&words);
