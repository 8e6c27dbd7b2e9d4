use axum::response::IntoResponse;
use http::StatusCode;

fn main() {
    assert_eq!((StatusCode::NOT_FOUND, "gone").into_response().status().as_u16(), 404);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
axum = { version = "0.8", default-features = false, features = ["json"] }
http = "0.2" # status codes

// ---- hidden ----
// Our requirement is older than that of the crate that takes the type.

//- http = "0.2" # status codes
//+ http = "1" # status codes
