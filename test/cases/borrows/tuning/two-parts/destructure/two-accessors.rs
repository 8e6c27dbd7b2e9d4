struct World {
    positions: Vec<i32>,
    speeds: Vec<i32>,
}

impl World {
    fn positions_mut(&mut self) -> &mut [i32] {
        &mut self.positions
    }

    fn speeds(&self) -> &[i32] {
        &self.speeds
    }
}

fn advance(world: &mut World) {
    let positions = world.positions_mut();
    let speeds = world.speeds();
    for (position, speed) in positions.iter_mut().zip(speeds) {
        *position += speed;
    }
}

fn main() {
    let mut world = World { positions: vec![0, 10], speeds: vec![1, -2] };
    advance(&mut world);
    assert_eq!(world.positions_mut(), [1, 8]);
    assert_eq!(world.speeds(), [1, -2]);
}

// ---- hidden ----
// Two accessors each borrow the whole world.

//-     let positions = world.positions_mut();
//-     let speeds = world.speeds();
//+     let positions = &mut world.positions;
//+     let speeds = &world.speeds;
