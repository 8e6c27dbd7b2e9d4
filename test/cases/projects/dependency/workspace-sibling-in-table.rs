use shop_core::Cart;

fn main() {
    assert_eq!(Cart(vec![3, 4]).total(), 7);
}

// ---- file: Cargo.toml ----
[workspace]
members = ["app", "core"]
resolver = "2"

[workspace.dependencies]
log = "0.4"
shop-core = { path = "core" }

// ---- file: app/Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
log = { workspace = true }

// ---- file: core/Cargo.toml ----
[package]
name = "shop-core"
version = "0.1.0"
edition = "2021"

// ---- file: core/src/lib.rs ----
pub struct Cart(pub Vec<u32>);

impl Cart {
    pub fn total(&self) -> u32 {
        self.0.iter().sum()
    }
}

// ---- hidden ----
// The sibling is in the workspace's table, under a hyphenated name.

//- log = { workspace = true }
//+ log = { workspace = true }
//+ shop-core = { workspace = true }
