use std::convert::Infallible;
use tower::{service_fn, ServiceExt};

#[tokio::main]
async fn main() {
    let length = service_fn(|text: &'static str| async move { Ok::<_, Infallible>(text.len()) });
    assert_eq!(length.oneshot("four").await, Ok(4));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }
tower = "0.5"

[features]
default = []

// ---- hidden ----
// A function and an extension trait are behind a feature.

//- tower = "0.5"
//+ tower = { version = "0.5", features = ["util"] }
