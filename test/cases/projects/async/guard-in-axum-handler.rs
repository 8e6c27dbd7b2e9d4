use axum::{body::Body, extract::State, http::Request, routing::get, Router};
use std::sync::{Arc, Mutex};
use tower::ServiceExt;

async fn audit() {
    tokio::task::yield_now().await
}

async fn visit(State(visits): State<Arc<Mutex<u32>>>) -> &'static str {
    let mut count = visits.lock().unwrap();
    *count += 1;
    audit().await;
    "welcome"
}

#[tokio::main]
async fn main() {
    let visits = Arc::new(Mutex::new(0));
    let app = Router::new().route("/", get(visit)).with_state(visits.clone());
    app.oneshot(Request::new(Body::empty())).await.unwrap();
    assert_eq!(*visits.lock().unwrap(), 1);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
axum = { version = "0.8", default-features = false, features = ["json"] }
serde = { version = "1", features = ["derive"] }
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }
tower = { version = "0.5", features = ["util"] }

// ---- hidden ----
// The handler is refused, and the compiler does not say that its future is not `Send`.

//-     let mut count = visits.lock().unwrap();
//-     *count += 1;
//+     {
//+         let mut count = visits.lock().unwrap();
//+         *count += 1;
//+     }
