fn even_number(text: Option<&str>) -> Option<u32> {
    if let Some(text) = text
        && let Ok(number) = text.parse::<u32>()
        && number % 2 == 0
    {
        return Some(number);
    }
    None
}

fn main() {
    assert_eq!(even_number(Some("4")), Some(4));
    assert_eq!(even_number(Some("5")), None);
}

// ---- file: Cargo.toml ----
[workspace]
members = ["app"]
resolver = "2"

[workspace.package]
edition = "2021" # shared by all members

// ---- file: app/Cargo.toml ----
[package]
name = "app"
edition.workspace = true

// ---- hidden ----
// A chain of `let`s needs 2024, and the edition is the workspace's.

//- edition = "2021" # shared by all members
//+ edition = "2024" # shared by all members
