use std::cell::RefCell;

struct Inbox {
    mails: RefCell<Vec<u32>>,
}

impl Inbox {
    fn mails(&self) -> &mut Vec<u32> {
        &mut self.mails.borrow_mut()
    }
}

fn main() {
    let inbox = Inbox { mails: RefCell::new(Vec::new()) };
    inbox.mails().push(1);
    assert_eq!(inbox.mails.borrow().len(), 1);
}

// ---- hidden ----
// Tempts an owned result: the caller pushes to a copy.

//-     fn mails(&self) -> &mut Vec<u32> {
//-         &mut self.mails.borrow_mut()
//+     fn mails(&self) -> std::cell::RefMut<'_, Vec<u32>> {
//+         self.mails.borrow_mut()
