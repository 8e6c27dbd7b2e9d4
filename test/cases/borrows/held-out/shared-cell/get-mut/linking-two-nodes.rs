use std::cell::RefCell;
use std::rc::{Rc, Weak};

#[derive(Default)]
struct Page {
    number: u8,
    next: Option<Rc<RefCell<Page>>>,
    previous: Weak<RefCell<Page>>,
}

fn link(first: &Rc<RefCell<Page>>, second: &Rc<RefCell<Page>>) {
    first.get_mut().next = Some(Rc::clone(second));
    second.get_mut().previous = Rc::downgrade(first);
}

fn main() {
    let [one, two] = [1, 2].map(|number| Rc::new(RefCell::new(Page { number, ..Page::default() })));
    link(&one, &two);
    assert_eq!(one.borrow().next.as_ref().unwrap().borrow().number, 2);
    assert_eq!(two.borrow().previous.upgrade().unwrap().borrow().number, 1);
}

// ---- hidden ----
// Both ends of a link are set with `get_mut`.

//-     first.get_mut().next = Some(Rc::clone(second));
//-     second.get_mut().previous = Rc::downgrade(first);
//+     first.borrow_mut().next = Some(Rc::clone(second));
//+     second.borrow_mut().previous = Rc::downgrade(first);
