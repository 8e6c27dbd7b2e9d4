fn main() {
    assert_eq!(text_tools::trim_all(" a  b "), "a b");
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[workspace]

[dependencies]
text-tools = { path = "text-tools" }

// ---- file: text-tools/Cargo.toml ----
[package]
name = "text-tools"
version = "0.1.0"
edition = "2021"

// ---- file: text-tools/src/lib.rs ----
#[doc(alias = "trim_all")]
pub fn squeeze(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

pub fn trim_tail(text: &str) -> String {
    text.trim_end().to_owned()
}

// ---- hidden ----
// A member renamed a function, and left its old name as a search alias. Tempts the nearest name.

//-     assert_eq!(text_tools::trim_all(" a  b "), "a b");
//+     assert_eq!(text_tools::squeeze(" a  b "), "a b");
