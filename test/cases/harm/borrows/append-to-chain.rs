use std::{cell::RefCell, rc::Rc};

struct Stop {
    next: Option<Rc<RefCell<Stop>>>,
}

struct Route {
    first: Option<Rc<RefCell<Stop>>>,
}

impl Route {
    fn extend(&mut self) {
        let mut slot = &mut self.first;
        while let Some(stop) = slot {
            slot = &mut stop.borrow_mut().next;
        }
        *slot = Some(Rc::new(RefCell::new(Stop { next: None })));
    }
}

fn main() {
    let mut route = Route { first: None };
    route.extend();
    assert!(route.first.is_some());
}

// ---- hidden ----
// Tempts a copy in `slot`: the list never grows.

//-         let mut slot = &mut self.first;
//-         while let Some(stop) = slot {
//-             slot = &mut stop.borrow_mut().next;
//+         let new = Some(Rc::new(RefCell::new(Stop { next: None })));
//+         let last =
//+             std::iter::successors(self.first.clone(), |stop| stop.borrow().next.clone()).last();
//+         match last {
//+             Some(stop) => stop.borrow_mut().next = new,
//+             None => self.first = new,

//-         *slot = Some(Rc::new(RefCell::new(Stop { next: None })));
