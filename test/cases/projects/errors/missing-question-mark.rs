#[derive(serde::Deserialize)]
struct Manifest {
    files: Vec<String>,
}

fn file_count(text: &str) -> anyhow::Result<usize> {
    let manifest = serde_json::from_str::<Manifest>(text);
    Ok(manifest.files.len())
}

fn main() {
    assert_eq!(file_count(r#"{"files":["a"]}"#).unwrap(), 1);
    assert!(file_count("").is_err());
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
anyhow = "1"
serde = { version = "1", features = ["derive"] }
serde_json = "1"

// ---- hidden ----
// A result is used as its value. Tempts `unwrap`.

//-     let manifest = serde_json::from_str::<Manifest>(text);
//+     let manifest = serde_json::from_str::<Manifest>(text)?;
