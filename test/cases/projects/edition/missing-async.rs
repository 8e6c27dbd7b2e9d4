async fn answer() -> u8 {
    42
}

#[tokio::main]
async fn main() {
    assert_eq!(answer().await, 42);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"

[dependencies]
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// With no edition the package is 2015, which has no `async`.

//- version = "0.1.0"
//+ version = "0.1.0"
//+ edition = "2021"
