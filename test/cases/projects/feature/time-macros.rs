use time::macros::date;

fn main() {
    assert_eq!(date!(2024 - 03 - 01).previous_day().unwrap().day(), 29);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
time = { version = "0.3" }

[profile.release]
lto = true # smaller image

// ---- hidden ----
// A macro is behind a feature.

//- time = { version = "0.3" }
//+ time = { version = "0.3", features = ["macros"] }
