struct Button {
    handler: Option<Box<dyn Fn() -> u32>>,
}

fn fire(handler: Option<Box<dyn Fn() -> u32>>) -> Vec<u32> {
    Vec::from_iter(handler).into_iter().map(|run: Box<dyn Fn() -> u32>| run()).collect()
}

impl Button {
    fn click(&mut self) -> Vec<u32> {
        fire(self.handler)
    }
}

fn main() {
    let mut button = Button { handler: Some(Box::new(|| 7)) };
    assert_eq!(button.click(), [7]);
    assert_eq!(button.click(), [7]);
}

// ---- hidden ----
// Tempts `take()`: the handler runs only once.

//- fn fire(handler: Option<Box<dyn Fn() -> u32>>) -> Vec<u32> {
//-     Vec::from_iter(handler).into_iter().map(|run: Box<dyn Fn() -> u32>| run()).collect()
//+ fn fire(handler: Option<&Box<dyn Fn() -> u32>>) -> Vec<u32> {
//+     Vec::from_iter(handler).into_iter().map(|run: &Box<dyn Fn() -> u32>| run()).collect()

//-         fire(self.handler)
//+         fire(self.handler.as_ref())
