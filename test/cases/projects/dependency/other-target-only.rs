use once_cell::sync::Lazy;

static GREETING: Lazy<String> = Lazy::new(|| "hello".to_uppercase());

fn main() {
    assert_eq!(*GREETING, "HELLO");
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

# The browser build caches its bindings.
[target.'cfg(target_arch = "wasm32")'.dependencies]
once_cell = "1"

// ---- hidden ----
// The dependency is declared for another platform only.

//-
//- # The browser build caches its bindings.
//+
//+ [dependencies]
//+ once_cell = "1"
//+
//+ # The browser build caches its bindings.
