use crate::config::Config;

fn main() {
    assert_eq!(my_app::describe(&Config { port: 80 }), "port 80");
}

// ---- file: src/lib.rs ----
mod config;

pub fn describe(config: &config::Config) -> String {
    format!("port {}", config.port)
}

// ---- file: src/config.rs ----
pub struct Config {
    pub port: u16,
}

// ---- file: Cargo.toml ----
[package]
name = "my-app"
version = "0.1.0"
edition = "2021"

// ---- hidden ----
// The module is the library's, and private there.

//- use crate::config::Config;
//+ use my_app::config::Config;

//- mod config;
//+ pub mod config;
