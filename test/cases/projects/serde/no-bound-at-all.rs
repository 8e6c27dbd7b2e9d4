#[derive(Default)]
struct Cache {
    bytes: Vec<u8>,
}

impl Cache {
    fn put<T>(&mut self, value: &T) {
        self.bytes = serde_json::to_vec(value).unwrap();
    }
    fn get<T>(&self) -> T {
        serde_json::from_reader(self.bytes.as_slice()).unwrap()
    }
}

fn main() {
    let mut cache = Cache::default();
    cache.put(&[1, 2]);
    assert_eq!(cache.get::<Vec<u8>>(), [1, 2]);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
serde = { version = "1", features = ["derive"] }
serde_json = "1"

// ---- hidden ----
// A generic store has neither bound.

//-     fn put<T>(&mut self, value: &T) {
//+     fn put<T: serde::Serialize>(&mut self, value: &T) {

//-     fn get<T>(&self) -> T {
//+     fn get<T: serde::de::DeserializeOwned>(&self) -> T {
