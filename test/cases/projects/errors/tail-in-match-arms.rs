fn read(format: &str, text: &str) -> anyhow::Result<u32> {
    match format {
        "json" => serde_json::from_str(text),
        _ => text.parse::<u32>(),
    }
}

fn main() {
    assert_eq!(read("json", "4").unwrap(), 4);
    assert!(read("plain", "x").is_err());
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
anyhow = "1"
serde_json = "1"

// ---- hidden ----
// Each arm has its own error type.

//-         "json" => serde_json::from_str(text),
//-         _ => text.parse::<u32>(),
//+         "json" => Ok(serde_json::from_str(text)?),
//+         _ => Ok(text.parse::<u32>()?),
