use indexmap::IndexMap;

fn main() {
    let stock: IndexMap<&str, u32> = inventory_db::opening_stock();
    assert_eq!(stock.get_index(0), Some((&"nails", &40)));
}

// ---- file: Cargo.toml ----
[workspace]
members = ["app", "db"]
resolver = "2"

// ---- file: app/Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
indexmap = "2"
inventory-db = { path = "../db" }

// ---- file: db/Cargo.toml ----
[package]
name = "inventory-db"
version = "0.1.0"
edition = "2021"

[dependencies]
indexmap = { version = "1", features = ["std"] }

// ---- file: db/src/lib.rs ----
pub fn opening_stock() -> indexmap::IndexMap<&'static str, u32> {
    [("nails", 40), ("bolts", 7)].into_iter().collect()
}

// ---- hidden ----
// Two members ask for two versions, and a type passes between them.

//- indexmap = { version = "1", features = ["std"] }
//+ indexmap = { version = "2", features = ["std"] }
