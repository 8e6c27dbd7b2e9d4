fn check_name(name: &str) -> Result<usize, String> {
    if name.contains(' ') {
        return Err(format!("{name} has a space"));
    }
    Ok(name.len())
}

fn register(name: &str) -> anyhow::Result<usize> {
    let length = check_name(name)?;
    Ok(length + 1)
}

fn main() {
    assert_eq!(register("abc").unwrap(), 4);
    assert_eq!(register("a b").unwrap_err().to_string(), "a b has a space");
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
anyhow = "1"

// ---- hidden ----
// A `String` is no `Error`.

//-     let length = check_name(name)?;
//+     let length = check_name(name).map_err(anyhow::Error::msg)?;
