use std::cell::RefCell;
use std::rc::Rc;

#[derive(Clone)]
struct Node {
    value: u32,
    next: Option<Rc<RefCell<Node>>>,
}

fn append(head: &Rc<RefCell<Node>>, value: u32) {
    let mut current = Rc::clone(head);
    while let Some(next) = &current.borrow().next {
        current = Rc::clone(next);
    }
    current.borrow_mut().next = Some(Rc::new(RefCell::new(Node { value, next: None })));
}

fn sum(node: &Rc<RefCell<Node>>) -> u32 {
    node.borrow().value + node.borrow().next.as_ref().map_or(0, sum)
}

fn main() {
    let head = Rc::new(RefCell::new(Node { value: 1, next: None }));
    append(&head, 2);
    append(&head, 4);
    assert_eq!(sum(&head), 7);
}

// ---- hidden ----
// The cursor is assigned while its own `Ref` lives.

//-     while let Some(next) = &current.borrow().next {
//+     while let Some(next) = &Rc::clone(&current).borrow().next {
