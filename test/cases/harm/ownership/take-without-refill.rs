struct Batch {
    items: Vec<u32>,
}

impl Batch {
    fn total(&mut self) -> u32 {
        let items = self.items;
        if items.len() >= 3 {
            self.items = Vec::new();
        }
        items.into_iter().sum()
    }
}

fn main() {
    let mut batch = Batch { items: vec![1, 2] };
    assert_eq!(batch.total(), 3);
    assert_eq!(batch.items, [1, 2]);
}

// ---- hidden ----
// Tempts `mem::take`, since one branch assigns the field: the other leaves it empty.

//-         let items = self.items;
//+         let items = self.items.clone();
