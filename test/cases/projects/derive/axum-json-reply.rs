use axum::{body::Body, http::Request, routing::get, Json, Router};
use tower::ServiceExt;

struct Health {
    up: bool,
}

async fn health() -> Json<Health> {
    Json(Health { up: true })
}

#[tokio::main]
async fn main() {
    let app = Router::new().route("/", get(health));
    let response = app.oneshot(Request::new(Body::empty())).await.unwrap();
    assert_eq!(axum::body::to_bytes(response.into_body(), 99).await.unwrap(), r#"{"up":true}"#);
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
// The handler is refused because its reply's type lacks a derive.

//-
//- struct Health {
//+
//+ #[derive(serde::Serialize)]
//+ struct Health {
