use std::cell::RefCell;
use std::rc::Rc;

struct Button {
    clicks: Rc<RefCell<Vec<&'static str>>>,
    label: &'static str,
}

impl Button {
    fn press(&mut self) {
        self.clicks.get_mut().push(self.label);
    }
}

fn main() {
    let clicks = Rc::new(RefCell::new(Vec::new()));
    let mut ok = Button { clicks: clicks.clone(), label: "ok" };
    let mut cancel = Button { clicks: clicks.clone(), label: "cancel" };
    ok.press();
    cancel.press();
    assert_eq!(*clicks.borrow(), ["ok", "cancel"]);
}

// ---- hidden ----
// `get_mut` needs the only reference, and the cell is in an `Rc`.

//-         self.clicks.get_mut().push(self.label);
//+         self.clicks.borrow_mut().push(self.label);
