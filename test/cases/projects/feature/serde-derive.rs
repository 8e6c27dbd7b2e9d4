use serde::{Deserialize, Serialize};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
struct Profile {
    display_name: String,
    age: u8,
}

fn main() {
    let profile = Profile { display_name: "Ada".into(), age: 36 };
    let text = serde_json::to_string(&profile).unwrap();
    assert_eq!(text, r#"{"displayName":"Ada","age":36}"#);
    assert_eq!(serde_json::from_str::<Profile>(&text).unwrap(), profile);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
serde = "1.0" # wire format
serde_json = "1.0"

// ---- hidden ----
// The traits are found, and the derives are not.

//- serde = "1.0" # wire format
//+ serde = { version = "1.0", features = ["derive"] } # wire format
