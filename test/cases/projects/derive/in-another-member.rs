fn main() {
    assert_eq!(serde_json::to_value(domain::Role::Admin).unwrap(), "Admin");
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[workspace]

[dependencies]
domain = { path = "domain" }
serde_json = "1"

// ---- file: domain/Cargo.toml ----
[package]
name = "domain"
version = "0.1.0"
edition = "2021"

[dependencies]
serde = { version = "1", features = ["derive"] }

// ---- file: domain/src/lib.rs ----
#[derive(Clone, Copy, Debug)]
pub enum Role {
    Admin,
    Guest,
}

// ---- hidden ----
// The type that lacks the derive is in another member.

//- #[derive(Clone, Copy, Debug)]
//+ #[derive(Clone, Copy, Debug, serde::Serialize)]
