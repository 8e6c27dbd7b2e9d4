fn count(body: &str) -> Result<usize, String> {
    let items: Vec<u32> = serde_json::from_str(body)?;
    Ok(items.len())
}

fn main() {
    assert_eq!(count("[1,2]"), Ok(2));
    assert!(count("[").unwrap_err().contains("EOF"));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
serde_json = "1"

// ---- hidden ----
// The function's error is a `String`.

//-     let items: Vec<u32> = serde_json::from_str(body)?;
//+     let items: Vec<u32> = serde_json::from_str(body).map_err(|error| error.to_string())?;
