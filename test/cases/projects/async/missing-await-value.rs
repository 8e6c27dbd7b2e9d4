struct User {
    name: String,
}

async fn load_user(id: u32) -> User {
    User { name: format!("user{id}") }
}

#[tokio::main]
async fn main() {
    let user = load_user(7);
    assert_eq!(user.name, "user7");
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// A future is used as its value.

//-     let user = load_user(7);
//+     let user = load_user(7).await;
