fn port(text: &str) -> anyhow::Result<u16> {
    let port = text.parse()?;
    anyhow::ensure!(port >= 1024, "{port} is reserved");
    Ok(port)
}

fn main() {
    assert_eq!(port("8080").unwrap(), 8080);
    assert_eq!(port("80").unwrap_err().to_string(), "80 is reserved");
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
# Logging
log = "0.4"

// ---- hidden ----
// A new dependency, named only by paths.

//- [dependencies]
//+ [dependencies]
//+ anyhow = "1"
