use axum::{body::Body, extract::State, http::Request, routing::get, Router};
use std::sync::{
    atomic::{AtomicU32, Ordering},
    Arc,
};

use tower::ServiceExt;

struct AppState {
    hits: Arc<AtomicU32>,
}

async fn hit(State(state): State<AppState>) {
    state.hits.fetch_add(1, Ordering::SeqCst);
}

#[tokio::main]
async fn main() {
    let hits = Arc::new(AtomicU32::new(0));
    let app = Router::new().route("/", get(hit)).with_state(AppState { hits: hits.clone() });
    app.oneshot(Request::new(Body::empty())).await.unwrap();
    assert_eq!(hits.load(Ordering::SeqCst), 1);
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
// A router's state must be `Clone`.

//-
//- struct AppState {
//+
//+ #[derive(Clone)]
//+ struct AppState {
