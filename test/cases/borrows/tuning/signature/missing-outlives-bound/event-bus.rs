struct Bus {
    handlers: Vec<Box<dyn FnMut(u32)>>,
}

impl Bus {
    fn subscribe(&mut self, handler: impl FnMut(u32) + 'static) {
        self.handlers.push(Box::new(handler));
    }

    fn publish(&mut self, event: u32) {
        for handler in &mut self.handlers {
            handler(event);
        }
    }
}

fn main() {
    let mut sum = 0;
    {
        let mut bus = Bus { handlers: Vec::new() };
        bus.subscribe(|event| sum += event);
        bus.publish(2);
        bus.publish(5);
    }
    assert_eq!(sum, 7);
}

// ---- hidden ----
// The bus stores `'static` handlers, and the caller's handler borrows a local.

//- struct Bus {
//-     handlers: Vec<Box<dyn FnMut(u32)>>,
//+ struct Bus<'h> {
//+     handlers: Vec<Box<dyn FnMut(u32) + 'h>>,

//- impl Bus {
//-     fn subscribe(&mut self, handler: impl FnMut(u32) + 'static) {
//+ impl<'h> Bus<'h> {
//+     fn subscribe(&mut self, handler: impl FnMut(u32) + 'h) {
