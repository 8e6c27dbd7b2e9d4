use std::cell::RefCell;
use std::rc::Rc;

struct Editor {
    buffer: Rc<RefCell<String>>,
    saved: Vec<String>,
}

impl Editor {
    fn save(&mut self) {
        self.saved.push(self.buffer.borrow().clone());
    }

    fn type_line(&mut self, line: &str) {
        let mut text = self.buffer.borrow_mut();
        text.push_str(line);
        text.push('\n');
        self.save();
    }
}

fn main() {
    let buffer = Rc::new(RefCell::new(String::new()));
    let mut editor = Editor { buffer: buffer.clone(), saved: vec![] };
    editor.type_line("a");
    editor.type_line("b");
    assert_eq!(editor.saved, ["a\n", "a\nb\n"]);
    assert_eq!(*buffer.borrow(), "a\nb\n");
}

// ---- hidden ----
// A guard of one field lives on while a method takes all of `self`.

//-         text.push('\n');
//+         text.push('\n');
//+         drop(text);
