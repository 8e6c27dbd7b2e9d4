use std::rc::Rc;

struct Printer {
    pages: u32,
}

impl Printer {
    fn new() -> Self {
        Printer { pages: 0 }
    }

    fn printed(&self) -> u32 {
        self.pages
    }
}

struct Desk {
    printer: Rc<Printer>,
}

impl Desk {
    fn print(&self, pages: u32) {
        self.printer.pages += pages;
    }
}

fn main() {
    let printer = Rc::new(Printer::new());
    let desks = [Desk { printer: printer.clone() }, Desk { printer: printer.clone() }];
    desks[0].print(2);
    desks[1].print(3);
    assert_eq!(printer.printed(), 5);
}

// ---- hidden ----
// A field of a value that two owners share is changed.

//-     pages: u32,
//+     pages: std::cell::Cell<u32>,

//-         Printer { pages: 0 }
//+         Printer { pages: 0.into() }

//-         self.pages
//+         self.pages.get()

//-         self.printer.pages += pages;
//+         self.printer.pages.set(self.printer.printed() + pages);
