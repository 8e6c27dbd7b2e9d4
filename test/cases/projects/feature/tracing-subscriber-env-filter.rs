use tracing::Level;
use tracing_subscriber::EnvFilter;

fn main() {
    tracing_subscriber::fmt().with_env_filter(EnvFilter::new("warn")).init();
    assert!(tracing::enabled!(Level::WARN));
    assert!(!tracing::enabled!(Level::INFO));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
tracing = "0.1"
tracing-subscriber = "0.3"

// ---- hidden ----
// A type is behind a feature whose name is not the type's.

//- tracing-subscriber = "0.3"
//+ tracing-subscriber = { version = "0.3", features = ["env-filter"] }
