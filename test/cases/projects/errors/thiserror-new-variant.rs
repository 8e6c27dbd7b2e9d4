#[derive(Debug, thiserror::Error)]
enum RangeError {
    #[error("no dash")]
    NoDash,
}

fn range(text: &str) -> Result<(u32, u32), RangeError> {
    let (low, high) = text.split_once('-').ok_or(RangeError::NoDash)?;
    Ok((low.parse()?, high.parse()?))
}

fn main() {
    assert_eq!(range("1-5").unwrap(), (1, 5));
    assert!(!matches!(range("1-x").unwrap_err(), RangeError::NoDash));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
thiserror = "2"

// ---- hidden ----
// No variant holds the error yet. Tempts one that means something else.

//-     NoDash,
//+     NoDash,
//+     #[error(transparent)]
//+     Number(#[from] std::num::ParseIntError),
