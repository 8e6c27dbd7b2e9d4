trait Step {
    async fn apply(&self, n: i32) -> i32;
}

struct Add(i32);

struct Negate;

impl Step for Add {
    async fn apply(&self, n: i32) -> i32 {
        n + self.0
    }
}

impl Step for Negate {
    async fn apply(&self, n: i32) -> i32 {
        -n
    }
}

#[tokio::main]
async fn main() {
    let steps: Vec<Box<dyn Step>> = vec![Box::new(Add(2)), Box::new(Negate)];
    let mut value = 1;
    for step in &steps {
        value = step.apply(value).await;
    }
    assert_eq!(value, -3);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
async-trait = "0.1"
tokio = { version = "1", features = ["macros", "rt-multi-thread", "sync", "time"] }

// ---- hidden ----
// A trait with an async method is used as an object.

//- trait Step {
//+ #[async_trait::async_trait]
//+ trait Step {

//-
//- impl Step for Add {
//+
//+ #[async_trait::async_trait]
//+ impl Step for Add {

//-
//- impl Step for Negate {
//+
//+ #[async_trait::async_trait]
//+ impl Step for Negate {
