struct World<'w> {
    name: &'w str,
    gold: i32,
}

trait Command {
    fn apply<'w>(&self, world: &'w mut World<'w>);
}

struct Earn(i32);

struct Tax;

impl Command for Earn {
    fn apply<'w>(&self, world: &'w mut World<'w>) {
        world.gold += self.0;
    }
}

impl Command for Tax {
    fn apply<'w>(&self, world: &'w mut World<'w>) {
        world.gold /= 2;
    }
}

fn main() {
    let commands: Vec<Box<dyn Command>> =
        vec![Box::new(Earn(10)), Box::new(Tax), Box::new(Earn(1))];
    let mut world = World { name: "Mu", gold: 0 };
    for command in &commands {
        command.apply(&mut world);
    }
    assert_eq!((world.name, world.gold), ("Mu", 6));
}

// ---- hidden ----
// The trait's method takes `&'w mut World<'w>`, as do its impls.

//-     fn apply<'w>(&self, world: &'w mut World<'w>);
//+     fn apply<'w>(&self, world: &mut World<'w>);

//- impl Command for Earn {
//-     fn apply<'w>(&self, world: &'w mut World<'w>) {
//+ impl Command for Earn {
//+     fn apply<'w>(&self, world: &mut World<'w>) {

//- impl Command for Tax {
//-     fn apply<'w>(&self, world: &'w mut World<'w>) {
//+ impl Command for Tax {
//+     fn apply<'w>(&self, world: &mut World<'w>) {
