use std::{cell::RefCell, rc::Rc};

type Shared = Rc<RefCell<Directory>>;

struct Directory {
    bytes: u64,
    parent: Option<Shared>,
}

fn add_file(directory: &Shared, bytes: u64) {
    let mut level = Some(directory);
    while let Some(here) = level {
        here.borrow_mut().bytes += bytes;
        level = here.borrow().parent.as_ref();
    }
}

#[test]
fn every_ancestor_grows() {
    let root = Rc::new(RefCell::new(Directory { bytes: 1, parent: None }));
    let home = Rc::new(RefCell::new(Directory { bytes: 0, parent: Some(root.clone()) }));
    add_file(&home, 10);
    assert_eq!((root.borrow().bytes, home.borrow().bytes), (11, 10));
}

// ---- hidden ----
// The cursor is a reference into a temporary `Ref`.

//-     let mut level = Some(directory);
//+     let mut level = Some(directory.clone());

//-         level = here.borrow().parent.as_ref();
//+         level = here.borrow().parent.clone();
