use axum::response::Response;

fn refuse(reason: &'static str) -> Response {
    (StatusCode::FORBIDDEN, reason).into_response()
}

fn main() {
    assert_eq!(refuse("no").status(), 403);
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
// A trait, and a type that two dependencies export.

//- use axum::response::Response;
//+ use axum::response::{IntoResponse, Response};
//+ use axum::http::StatusCode;
