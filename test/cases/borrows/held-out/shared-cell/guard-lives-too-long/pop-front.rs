use std::cell::RefCell;
use std::rc::Rc;

struct Item {
    value: char,
    next: Option<Rc<RefCell<Item>>>,
}

struct Queue {
    head: Option<Rc<RefCell<Item>>>,
}

impl Queue {
    fn pop(&mut self) -> Option<char> {
        let first = self.head.as_ref()?.borrow();
        self.head = first.next.clone();
        Some(first.value)
    }
}

fn main() {
    let item = |value, next| Some(Rc::new(RefCell::new(Item { value, next })));
    let mut queue = Queue { head: item('a', item('b', None)) };
    assert_eq!([queue.pop(), queue.pop(), queue.pop()], [Some('a'), Some('b'), None]);
}

// ---- hidden ----
// The head is replaced while a guard of the old head lives.

//-         let first = self.head.as_ref()?.borrow();
//+         let head = self.head.take()?;
//+         let first = head.borrow();
