use std::cell::RefCell;

struct Writer<'a> {
    name: String,
    output: &'a RefCell<Vec<String>>,
}

impl Drop for Writer<'_> {
    fn drop(&mut self) {
        self.output.borrow_mut().push(format!("{} closed", self.name));
    }
}

fn main() {
    let output = RefCell::new(Vec::new());
    let last_name;
    {
        let writer = Writer { name: "log".to_string(), output: &output };
        last_name = &writer.name;
    }
    assert_eq!(last_name.as_str(), "log");
    assert_eq!(*output.borrow(), ["log closed"]);
}

// ---- hidden ----
// Tempts an outer declaration for the writer, whose `Drop` then runs after the output is read.

//-         last_name = &writer.name;
//+         last_name = writer.name.clone();
