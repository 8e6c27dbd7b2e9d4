struct Slot {
    key: u32,
    hits: u32,
    next: Option<Box<Slot>>,
}

struct Table {
    buckets: Vec<Option<Box<Slot>>>,
}

impl Table {
    fn hit(&mut self, key: u32) -> u32 {
        let index = key as usize % self.buckets.len();
        let mut cursor = &mut self.buckets[index];
        while let Some(slot) = cursor.as_deref_mut() {
            if slot.key == key {
                slot.hits += 1;
                return slot.hits;
            }
            cursor = &mut slot.next;
        }
        cursor.replace(Box::new(Slot { key, hits: 1, next: None }));
        1
    }
}

fn main() {
    let mut table = Table { buckets: vec![None, None] };
    let counts: Vec<u32> = [1, 3, 1, 3, 3].into_iter().map(|key| table.hit(key)).collect();
    assert_eq!(counts, [1, 1, 2, 2, 3]);
}

// ---- hidden ----
// A bucket's chain is searched, and the end of it is filled.

//-         while let Some(slot) = cursor.as_deref_mut() {
//+         while let Some(slot) = cursor {
