use std::collections::HashSet;

struct Interner(HashSet<Box<str>>);

impl Interner {
    fn intern(&mut self, text: &str) -> &str {
        if let Some(known) = self.0.get(text) {
            return known;
        }
        self.0.insert(text.into());
        self.0.get(text).unwrap()
    }
}

fn main() {
    let mut interner = Interner(HashSet::new());
    let first = interner.intern("name").as_ptr();
    let second = interner.intern("name").as_ptr();
    assert_eq!(first, second);
    assert_eq!(interner.0.len(), 1);
}

// ---- hidden ----
// A set's member is returned early, or else added.

//-         if let Some(known) = self.0.get(text) {
//-             return known;
//+         if !self.0.contains(text) {
//+             self.0.insert(text.into());

//-         self.0.insert(text.into());
