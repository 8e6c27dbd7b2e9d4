#[derive(Debug, thiserror::Error)]
enum LoadError {
    #[error("cannot read: {0}")]
    Io(#[from] std::io::Error),
    #[error("bad JSON: {0}")]
    Json(serde_json::Error),
}

fn load(input: impl std::io::Read) -> Result<Vec<u8>, LoadError> {
    let text = std::io::read_to_string(input)?;
    Ok(serde_json::from_str(&text)?)
}

fn main() {
    assert_eq!(load(&b"[1]"[..]).unwrap(), [1]);
    assert!(matches!(load(&b"["[..]), Err(LoadError::Json(_))));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
serde_json = "1"
thiserror = "2"

// ---- hidden ----
// The variant is there, and lacks `#[from]`.

//-     Json(serde_json::Error),
//+     Json(#[from] serde_json::Error),
