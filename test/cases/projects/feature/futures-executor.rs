fn main() {
    assert_eq!(futures::executor::block_on(futures::future::ready(7)), 7);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
futures = { version = "0.3", default-features = false, features = [
  "std",
] }

// ---- hidden ----
// A module is behind a default feature, and those are off.

//-   "std",
//+   "std",
//+   "executor",
