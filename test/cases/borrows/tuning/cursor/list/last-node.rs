struct Wagon {
    load: u32,
    behind: Option<Box<Wagon>>,
}

impl Wagon {
    fn last_mut(&mut self) -> &mut Wagon {
        let mut wagon = self;
        while let Some(next) = wagon.behind.as_mut() {
            wagon = next;
        }
        wagon
    }
}

fn main() {
    let mut train = Wagon { load: 1, behind: None };
    train.last_mut().behind = Some(Box::new(Wagon { load: 2, behind: None }));
    train.last_mut().load += 5;
    assert_eq!(train.load, 1);
    assert_eq!(train.behind.unwrap().load, 7);
}

// ---- hidden ----
// The loop keeps the node borrowed through the pattern that failed.

//-         while let Some(next) = wagon.behind.as_mut() {
//+         while let Some(ref mut next) = wagon.behind {
