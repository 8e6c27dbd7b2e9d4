use std::cell::RefCell;

struct Warnings<'a> {
    seen: RefCell<Vec<&'a str>>,
}

impl<'a> Warnings<'a> {
    fn report(&'a self, text: &'a str) {
        self.seen.borrow_mut().push(text);
    }

    fn finish(self) -> Vec<&'a str> {
        self.seen.into_inner()
    }
}

fn lint(source: &str) -> Vec<&str> {
    let warnings = Warnings { seen: RefCell::new(Vec::new()) };
    for line in source.lines().filter(|line| line.ends_with(' ')) {
        warnings.report(line);
    }
    warnings.finish()
}

fn main() {
    assert_eq!(lint("ok\nbad \nfine"), ["bad "]);
}

// ---- hidden ----
// `&'a self` on a type that a `RefCell` makes invariant borrows it for ever.

//-     fn report(&'a self, text: &'a str) {
//+     fn report(&self, text: &'a str) {
