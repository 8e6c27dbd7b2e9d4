use chrono::{Datelike, Utc};

fn main() {
    assert!(Utc::now().year() >= 2020);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
# No time zone database in the container.
chrono = { version = "0.4", default-features = false, features = ["std"] }

// ---- hidden ----
// The default features are off, and `now` is one of them.

//- chrono = { version = "0.4", default-features = false, features = ["std"] }
//+ chrono = { version = "0.4", default-features = false, features = ["std", "now"] }
