use axum::{body::Body, http::Request, routing::get, Router};
use tower::ServiceExt;

#[tokio::main]
async fn main() {
    let app = Router::new().route("/health", get(|| async { "ok" }));
    let response = app.oneshot(Request::get("/health").body(Body::empty()).unwrap()).await.unwrap();
    assert_eq!(response.status(), 200);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
axum = { version = "0.8", default-features = false, features = ["json"] }
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }
tower = "0.5"

[features]
default = []

// ---- hidden ----
// The extension trait of a second crate is behind a feature.

//- tower = "0.5"
//+ tower = { version = "0.5", features = ["util"] }
