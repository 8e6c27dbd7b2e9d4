use std::cell::RefCell;

fn main() {
    let name = RefCell::new(String::from(" ann "));
    let short = name.borrow().trim();
    let length = short.len();
    name.borrow_mut().push('!');
    assert_eq!(length, 3);
}

// ---- hidden ----
// Tempts a variable for the `Ref`: it is still held at the `borrow_mut()`, which panics.

//-     let short = name.borrow().trim();
//+     let short = name.borrow().trim().to_string();
