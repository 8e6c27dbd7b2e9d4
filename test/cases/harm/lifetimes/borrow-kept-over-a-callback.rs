use std::cell::RefCell;

fn size(stack: &RefCell<Vec<u8>>) -> usize {
    stack.borrow().len()
}

fn main() {
    let stack = RefCell::new(vec![1]);
    let top = stack.borrow_mut().last_mut().unwrap();
    *top += 1;
    assert_eq!(size(&stack), 1);
}

// ---- hidden ----
// Tempts a variable for the `RefMut`, which the next call trips over.

//-     let top = stack.borrow_mut().last_mut().unwrap();
//-     *top += 1;
//+     *stack.borrow_mut().last_mut().unwrap() += 1;
