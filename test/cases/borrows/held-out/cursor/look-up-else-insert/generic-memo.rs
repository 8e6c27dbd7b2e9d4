use std::collections::HashMap;
use std::hash::Hash;

struct Memo<K, V, F> {
    known: HashMap<K, V>,
    compute: F,
}

impl<K: Eq + Hash + Copy, V, F: FnMut(K) -> V> Memo<K, V, F> {
    fn value(&mut self, key: K) -> &V {
        self.known.get(&key).unwrap_or_else(|| {
            let value = (self.compute)(key);
            self.known.insert(key, value);
            &self.known[&key]
        })
    }
}

fn main() {
    let mut calls = 0;
    let mut memo = Memo {
        known: HashMap::new(),
        compute: |n: u32| {
            calls += 1;
            n * n
        },
    };
    let squares = [*memo.value(3), *memo.value(4), *memo.value(3)];
    assert_eq!(squares, [9, 16, 9]);
    assert_eq!(calls, 2);
}

// ---- hidden ----
// The fallback closure of `unwrap_or_else` inserts into the borrowed map.

//-         self.known.get(&key).unwrap_or_else(|| {
//-             let value = (self.compute)(key);
//-             self.known.insert(key, value);
//-             &self.known[&key]
//-         })
//+         self.known.entry(key).or_insert_with(|| (self.compute)(key))
