use std::cell::RefCell;

fn main() {
    let seen = RefCell::new(vec![1, 2]);
    for n in seen.borrow().iter() {
        seen.borrow().push(n * 10);
    }
    assert_eq!(*seen.borrow(), [1, 2, 10, 20]);
}

// ---- hidden ----
// Tempts `borrow_mut()` while the loop still holds `borrow()`, which panics.

//-     for n in seen.borrow().iter() {
//-         seen.borrow().push(n * 10);
//+     let old = seen.borrow().clone();
//+     for n in old {
//+         seen.borrow_mut().push(n * 10);
