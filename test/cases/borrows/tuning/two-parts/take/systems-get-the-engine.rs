type System = Box<dyn FnMut(&mut Engine)>;

struct Engine {
    systems: Vec<System>,
    ticks: u32,
}

impl Engine {
    fn tick(&mut self) {
        for system in &mut self.systems {
            system(self);
        }
    }
}

#[test]
fn runs_every_system_on_every_tick() {
    let mut engine = Engine {
        systems: vec![Box::new(|engine| engine.ticks += 1), Box::new(|engine| engine.ticks *= 2)],
        ticks: 0,
    };
    engine.tick();
    engine.tick();
    assert_eq!(engine.ticks, 6);
}

// ---- hidden ----
// Each stored callback needs the whole that stores it.

//-         for system in &mut self.systems {
//+         let mut systems = std::mem::take(&mut self.systems);
//+         for system in &mut systems {

//-         }
//+         }
//+         self.systems = systems;
