use std::sync::Mutex;

fn next_id(counter: &Mutex<u32>) -> anyhow::Result<u32> {
    let mut id = counter.lock()?;
    *id += 1;
    Ok(*id)
}

fn main() {
    let counter = Mutex::new(0);
    next_id(&counter).unwrap();
    assert_eq!(next_id(&counter).unwrap(), 2);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
anyhow = "1"

// ---- hidden ----
// A lock's error holds the guard, so it is not `Send`.

//-     let mut id = counter.lock()?;
//+     let mut id = counter.lock().map_err(|error| anyhow::anyhow!("{error}"))?;
