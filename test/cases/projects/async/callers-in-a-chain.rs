mod service;

#[tokio::main]
async fn main() {
    let service = service::Service { base: 40 };
    assert_eq!(service.report(), "total 42");
}

// ---- file: src/service.rs ----
pub struct Service {
    pub base: u32,
}

impl Service {
    async fn query(&self) -> u32 {
        tokio::task::yield_now().await;
        self.base
    }
    fn total(&self) -> u32 {
        self.query().await + 2
    }
    pub fn report(&self) -> String {
        format!("total {}", self.total())
    }
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// Two methods in another file must become async.

//-     assert_eq!(service.report(), "total 42");
//+     assert_eq!(service.report().await, "total 42");

//-     fn total(&self) -> u32 {
//+     async fn total(&self) -> u32 {

//-     pub fn report(&self) -> String {
//-         format!("total {}", self.total())
//+     pub async fn report(&self) -> String {
//+         format!("total {}", self.total().await)
