use uuid::Uuid;

fn main() {
    let (first, second) = (Uuid::new_v4(), Uuid::new_v4());
    assert_ne!(first, second);
    assert_eq!(first.get_version_num(), 4);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
uuid = "1"

// ---- hidden ----
// A function is behind a feature. Tempts `Uuid::nil` or another constructor.

//- uuid = "1"
//+ uuid = { version = "1", features = ["v4"] }
