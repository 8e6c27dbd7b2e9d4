use axum::{body::Body, http::Request, routing::post, Json, Router};
use tower::ServiceExt;

#[derive(Debug)]
struct NewUser {
    name: String,
}

async fn create(Json(user): Json<NewUser>) -> String {
    user.name
}

#[tokio::main]
async fn main() {
    let app = Router::new().route("/users", post(create));
    let request = Request::post("/users").header("content-type", "application/json");
    let response = app.oneshot(request.body(Body::from(r#"{"name":"kim"}"#)).unwrap()).await.unwrap();
    assert_eq!(axum::body::to_bytes(response.into_body(), 99).await.unwrap(), "kim");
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
// The handler is refused because its body's type lacks a derive.

//- #[derive(Debug)]
//+ #[derive(Debug, serde::Deserialize)]
