struct Position {
    x: i32,
    y: i32,
}

struct Robot {
    position: Position,
}

impl Robot {
    fn step(&mut self) {
        let mut position = self.position;
        position.x += 1;
        position.y += 2;
    }
}

fn main() {
    let mut robot = Robot { position: Position { x: 0, y: 0 } };
    robot.step();
    assert_eq!((robot.position.x, robot.position.y), (1, 2));
}

// ---- hidden ----
// Tempts `Copy` for `Position`: the step moves a copy.

//-         let mut position = self.position;
//+         let position = &mut self.position;
