#[tokio::main]
async fn main() {
    assert!(store::first_line("Cargo.toml").await.unwrap().starts_with('['));
}

// ---- file: Cargo.toml ----
[workspace]
members = ["app", "store"]
resolver = "2"

[workspace.dependencies]
# One runtime for every member.
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- file: app/Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
store = { path = "../store" }
tokio.workspace = true

// ---- file: store/Cargo.toml ----
[package]
name = "store"
version = "0.1.0"
edition = "2021"

[dependencies]
tokio = { workspace = true }

// ---- file: store/src/lib.rs ----
use tokio::fs;

pub async fn first_line(path: &str) -> std::io::Result<String> {
    let text = fs::read_to_string(path).await?;
    Ok(text.lines().next().unwrap_or_default().to_owned())
}

// ---- hidden ----
// The dependency is inherited from the workspace. Tempts `std::fs`.

//- tokio = { workspace = true }
//+ tokio = { workspace = true, features = ["fs"] }
