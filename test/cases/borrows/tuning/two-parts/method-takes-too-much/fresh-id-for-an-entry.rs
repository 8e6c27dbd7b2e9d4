use std::collections::HashMap;

#[derive(Default)]
struct Symbols {
    ids: HashMap<String, u32>,
    last_id: u32,
}

impl Symbols {
    fn fresh(&mut self) -> u32 {
        self.last_id += 1;
        self.last_id
    }

    fn id(&mut self, name: &str) -> u32 {
        *self.ids.entry(name.to_string()).or_insert_with(|| self.fresh())
    }
}

fn main() {
    let mut symbols = Symbols::default();
    assert_eq!(["x", "y", "x", "z"].map(|name| symbols.id(name)), [1, 2, 1, 3]);
}

// ---- hidden ----
// The id comes from a method, inside the closure of `or_insert_with`.

//-     fn fresh(&mut self) -> u32 {
//-         self.last_id += 1;
//-         self.last_id
//+     fn fresh(last_id: &mut u32) -> u32 {
//+         *last_id += 1;
//+         *last_id

//-         *self.ids.entry(name.to_string()).or_insert_with(|| self.fresh())
//+         *self.ids.entry(name.to_string()).or_insert_with(|| Self::fresh(&mut self.last_id))
