use std::rc::Rc;

trait Observer {
    fn notify(&mut self, degrees: i32);
}

#[derive(Default)]
struct Maximum {
    highest: i32,
}

impl Maximum {
    fn highest(&self) -> i32 {
        self.highest
    }
}

impl Observer for Maximum {
    fn notify(&mut self, degrees: i32) {
        self.highest = self.highest().max(degrees);
    }
}

struct Thermometer {
    observers: Vec<Rc<dyn Observer>>,
}

impl Thermometer {
    fn measure(&mut self, degrees: i32) {
        for observer in &mut self.observers {
            observer.notify(degrees);
        }
    }
}

fn main() {
    let maximum = Rc::new(Maximum::default());
    let mut thermometer = Thermometer { observers: vec![maximum.clone()] };
    thermometer.measure(21);
    thermometer.measure(17);
    assert_eq!(maximum.highest(), 21);
}

// ---- hidden ----
// Observers behind `Rc<dyn _>` have a method that takes `&mut self`.

//-     fn notify(&mut self, degrees: i32);
//+     fn notify(&self, degrees: i32);

//-     highest: i32,
//+     highest: std::cell::Cell<i32>,

//-         self.highest
//+         self.highest.get()

//-     fn notify(&mut self, degrees: i32) {
//-         self.highest = self.highest().max(degrees);
//+     fn notify(&self, degrees: i32) {
//+         self.highest.set(self.highest().max(degrees));
