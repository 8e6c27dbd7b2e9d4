use std::cell::RefCell;

struct Editor {
    history: RefCell<Vec<char>>,
}

impl Editor {
    fn listener(&self) -> Box<dyn Fn(char)> {
        Box::new(move |key| self.history.borrow_mut().push(key))
    }
}

fn main() {
    let editor = Editor { history: RefCell::new(Vec::new()) };
    editor.listener()('x');
    assert_eq!(*editor.history.borrow(), ['x']);
}

// ---- hidden ----
// Tempts a clone of the field for the listener.

//-     fn listener(&self) -> Box<dyn Fn(char)> {
//+     fn listener(&self) -> Box<dyn Fn(char) + '_> {
