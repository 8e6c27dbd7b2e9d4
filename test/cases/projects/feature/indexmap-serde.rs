use indexmap::IndexMap;

fn main() {
    let columns: IndexMap<String, u8> = serde_json::from_str(r#"{"z":1,"a":2}"#).unwrap();
    assert_eq!(columns.keys().collect::<Vec<_>>(), ["z", "a"]);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
serde_json = "1"   # kept first on purpose
indexmap   = "2"

// ---- hidden ----
// Tempts a map of the standard library, which has another order.

//- indexmap   = "2"
//+ indexmap   = { version = "2", features = ["serde"] }
