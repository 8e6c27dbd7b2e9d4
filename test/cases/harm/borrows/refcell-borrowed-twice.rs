use std::rc::Rc;

fn main() {
    let ids = Rc::new(vec![0]);
    ids.push(ids.len());
    let last = ids[1];
    assert_eq!(last, 1);
}

// ---- hidden ----
// Tempts a `RefCell` with `borrow_mut()` and `borrow()` in one statement, which panics.

//-     let ids = Rc::new(vec![0]);
//-     ids.push(ids.len());
//+     let mut ids = Rc::new(vec![0]);
//+     let next = ids.len();
//+     Rc::make_mut(&mut ids).push(next);
