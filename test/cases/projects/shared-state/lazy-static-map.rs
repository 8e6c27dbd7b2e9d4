use once_cell::sync::Lazy;
use std::collections::HashMap;

static ALIASES: Lazy<HashMap<u8, char>> = Lazy::new(|| HashMap::new());

fn main() {
    ALIASES.insert(1, 'a');
    assert_eq!(ALIASES.len(), 1);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
once_cell = "1"

// ---- hidden ----
// A global needs a lock to be written.

//- use std::collections::HashMap;
//+ use std::collections::HashMap;
//+ use std::sync::Mutex;

//- static ALIASES: Lazy<HashMap<u8, char>> = Lazy::new(|| HashMap::new());
//+ static ALIASES: Lazy<Mutex<HashMap<u8, char>>> = Lazy::new(|| Mutex::new(HashMap::new()));

//-     ALIASES.insert(1, 'a');
//-     assert_eq!(ALIASES.len(), 1);
//+     ALIASES.lock().unwrap().insert(1, 'a');
//+     assert_eq!(ALIASES.lock().unwrap().len(), 1);
