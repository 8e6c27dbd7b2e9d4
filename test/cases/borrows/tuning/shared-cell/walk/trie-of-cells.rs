use std::{cell::RefCell, collections::BTreeMap, rc::Rc};

#[derive(Default, Clone)]
struct Prefix {
    uses: u32,
    longer: BTreeMap<u8, Rc<RefCell<Prefix>>>,
}

struct Index {
    root: Rc<RefCell<Prefix>>,
}

impl Index {
    fn add(&self, word: &str) {
        let mut prefix = &self.root;
        for byte in word.bytes() {
            prefix = prefix.borrow_mut().longer.entry(byte).or_default();
            prefix.borrow_mut().uses += 1;
        }
    }
}

fn main() {
    let index = Index { root: Rc::default() };
    index.add("ab");
    index.add("ac");
    let root = index.root.borrow();
    let a = root.longer[&b'a'].borrow();
    assert_eq!((a.uses, a.longer.len()), (2, 2));
}

// ---- hidden ----
// The cursor is a `&Rc` taken from a guard in each step.

//-         let mut prefix = &self.root;
//+         let mut prefix = self.root.clone();

//-             prefix = prefix.borrow_mut().longer.entry(byte).or_default();
//+             let next = prefix.borrow_mut().longer.entry(byte).or_default().clone();
//+             prefix = next;
