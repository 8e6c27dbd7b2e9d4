use tokio::runtime::{Handle, RuntimeFlavor};

#[tokio::main]
async fn main() {
    assert_ne!(Handle::current().runtime_flavor(), RuntimeFlavor::CurrentThread);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies.tokio]
version = "1"
features = [
    "macros", # for main
    "rt",
    "sync",
]

// ---- hidden ----
// The default flavour of the runtime needs a feature. Tempts `current_thread`.

//-     "rt",
//+     "rt",
//+     "rt-multi-thread",
