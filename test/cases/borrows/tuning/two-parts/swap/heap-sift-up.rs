use std::mem;

struct Heap<T> {
    items: Vec<T>,
}

impl<T: Ord> Heap<T> {
    fn push(&mut self, item: T) {
        self.items.push(item);
        let mut child = self.items.len() - 1;
        while child > 0 && self.items[child] < self.items[(child - 1) / 2] {
            let parent = (child - 1) / 2;
            mem::swap(&mut self.items[child], &mut self.items[parent]);
            child = parent;
        }
    }
}

fn main() {
    let mut heap = Heap { items: Vec::new() };
    for word in ["pear", "fig", "apple"] {
        heap.push(word);
    }
    assert_eq!(mem::take(&mut heap.items), ["apple", "pear", "fig"]);
}

// ---- hidden ----
// `mem::swap` gets two elements of one vector.

//-             mem::swap(&mut self.items[child], &mut self.items[parent]);
//+             self.items.swap(child, parent);
