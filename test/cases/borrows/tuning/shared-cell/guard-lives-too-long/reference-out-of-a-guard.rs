use std::cell::RefCell;
use std::rc::Rc;

struct Profile {
    name: String,
}

struct Handle(Rc<RefCell<Profile>>);

impl Handle {
    fn name(&self) -> &str {
        &self.0.borrow().name
    }

    fn rename(&self, name: &str) {
        self.0.borrow_mut().name = name.to_string();
    }
}

fn main() {
    let handle = Handle(Rc::new(RefCell::new(Profile { name: "ann".into() })));
    assert_eq!(handle.name().len(), 3);
    handle.rename("anne");
    assert_eq!(handle.name().to_uppercase(), "ANNE");
}

// ---- hidden ----
// A getter returns a reference into a guard that ends with it.

//-     fn name(&self) -> &str {
//-         &self.0.borrow().name
//+     fn name(&self) -> std::cell::Ref<'_, str> {
//+         std::cell::Ref::map(self.0.borrow(), |profile| profile.name.as_str())
