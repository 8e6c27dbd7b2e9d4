#[tokio::main]
async fn main() {
    assert_eq!(tokio::spawn(async { 2 + 2 }).await.unwrap(), 4);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

# See the README before adding any.
[dependencies]

// ---- hidden ----
// A new runtime, with only the features that the program uses.

//- [dependencies]
//+ [dependencies]
//+ tokio = { version = "1", features = ["macros", "rt-multi-thread"] }
