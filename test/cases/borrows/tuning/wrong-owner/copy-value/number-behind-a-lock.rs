use std::collections::HashMap;
use std::sync::RwLock;

struct Rates {
    table: RwLock<HashMap<String, f64>>,
}

impl Rates {
    fn rate(&self, currency: &str) -> Option<&f64> {
        let table = self.table.read().unwrap();
        table.get(currency)
    }

    fn set(&self, currency: &str, rate: f64) {
        self.table.write().unwrap().insert(currency.into(), rate);
    }
}

fn main() {
    let rates = Rates { table: RwLock::default() };
    rates.set("EUR", 1.5);
    let price = rates.rate("EUR").map(|rate| rate * 10.0);
    assert_eq!(price, Some(15.0));
}

// ---- hidden ----
// A getter returns a reference to a number under a guard.

//-     fn rate(&self, currency: &str) -> Option<&f64> {
//+     fn rate(&self, currency: &str) -> Option<f64> {

//-         table.get(currency)
//+         table.get(currency).copied()
