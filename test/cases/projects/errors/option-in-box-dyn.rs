use std::error::Error;

fn user_name(body: &str) -> Result<String, Box<dyn Error>> {
    let value: serde_json::Value = serde_json::from_str(body)?;
    Ok(value["name"].as_str()?.to_owned())
}

fn main() {
    assert_eq!(user_name(r#"{"name":"lu"}"#).unwrap(), "lu");
    assert!(user_name("{}").is_err());
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
serde_json = "1"

// ---- hidden ----
// `?` on an option, where any error will do.

//-     Ok(value["name"].as_str()?.to_owned())
//+     Ok(value["name"].as_str().ok_or("no name")?.to_owned())
