enum Event {
    Score(u32),
    Reset,
}

struct Game {
    events: Vec<Event>,
    score: u32,
    best: u32,
}

impl Game {
    fn handle(&mut self, event: Event) {
        match event {
            Event::Score(points) => self.score += points,
            Event::Reset => self.score = 0,
        }
        self.best = self.best.max(self.score);
    }

    fn update(&mut self) {
        for event in self.events.drain(..) {
            self.handle(event);
        }
    }
}

fn main() {
    let mut game = Game {
        events: vec![Event::Score(3), Event::Score(4), Event::Reset, Event::Score(1)],
        score: 0,
        best: 0,
    };
    game.update();
    assert_eq!((game.score, game.best, game.events.len()), (1, 7, 0));
}

// ---- hidden ----
// The loop drains a field and calls a method of the whole.

//-         for event in self.events.drain(..) {
//+         for event in std::mem::take(&mut self.events) {
