fn main() {
    assert_eq!(env!("MAGIC"), "cafe");
    assert_eq!(hex::decode(env!("MAGIC")).unwrap(), [0xca, 0xfe]);
}

// ---- file: build.rs ----
fn main() {
    println!("cargo:rustc-env=MAGIC={}", hex::encode([0xca, 0xfe]));
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
hex = "0.4"

// ---- hidden ----
// The build script needs a dependency of its own.

//- hex = "0.4"
//+ hex = "0.4"
//+
//+ [build-dependencies]
//+ hex = "0.4"
