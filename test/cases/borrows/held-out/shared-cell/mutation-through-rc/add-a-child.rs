use std::rc::Rc;

struct Menu {
    title: String,
    entries: Vec<Rc<Menu>>,
}

fn menu(title: &str) -> Rc<Menu> {
    Rc::new(Menu { title: title.to_string(), entries: Default::default() })
}

fn titles(menu: &Menu) -> Vec<String> {
    let mut all = vec![menu.title.clone()];
    for entry in menu.entries.iter() {
        all.extend(titles(entry));
    }
    all
}

fn main() {
    let (bar, file) = (menu("bar"), menu("file"));
    bar.entries.push(file.clone());
    file.entries.push(menu("open"));
    assert_eq!(titles(&bar), ["bar", "file", "open"]);
}

// ---- hidden ----
// A child is pushed to a node that is already shared.

//-     entries: Vec<Rc<Menu>>,
//+     entries: std::cell::RefCell<Vec<Rc<Menu>>>,

//-     for entry in menu.entries.iter() {
//+     for entry in menu.entries.borrow().iter() {

//-     bar.entries.push(file.clone());
//-     file.entries.push(menu("open"));
//+     bar.entries.borrow_mut().push(file.clone());
//+     file.entries.borrow_mut().push(menu("open"));
