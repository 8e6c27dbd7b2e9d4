struct Inventory {
    items: Vec<(String, u32)>,
}

impl Inventory {
    fn names(&self, in_stock_only: bool) -> Box<dyn Iterator<Item = &str>> {
        if in_stock_only {
            Box::new(self.items.iter().filter(|item| item.1 > 0).map(|item| item.0.as_str()))
        } else {
            Box::new(self.items.iter().map(|item| item.0.as_str()))
        }
    }
}

fn main() {
    let inventory = Inventory { items: vec![("nut".into(), 0), ("bolt".into(), 4)] };
    assert_eq!(inventory.names(true).collect::<Vec<_>>(), ["bolt"]);
    assert_eq!(inventory.names(false).count(), 2);
}

// ---- hidden ----
// The boxed iterator borrows `self`, and the box says `'static`.

//-     fn names(&self, in_stock_only: bool) -> Box<dyn Iterator<Item = &str>> {
//+     fn names(&self, in_stock_only: bool) -> Box<dyn Iterator<Item = &str> + '_> {
