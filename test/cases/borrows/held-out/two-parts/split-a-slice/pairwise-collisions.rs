struct Ball {
    position: i32,
    speed: i32,
}

fn bounce(a: &mut Ball, b: &mut Ball) {
    if a.position == b.position {
        std::mem::swap(&mut a.speed, &mut b.speed);
    }
}

fn step(balls: &mut Vec<Ball>) {
    for i in 0..balls.len() {
        for j in i + 1..balls.len() {
            bounce(&mut balls[i], &mut balls[j]);
        }
    }
}

fn main() {
    let mut balls: Vec<Ball> = [(0, 1), (5, 0), (0, -2)]
        .into_iter()
        .map(|(position, speed)| Ball { position, speed })
        .collect();
    step(&mut balls);
    assert_eq!(balls.iter().map(|ball| ball.speed).collect::<Vec<_>>(), [-2, 0, 1]);
}

// ---- hidden ----
// Two bodies of one list are changed in a nested loop.

//-             bounce(&mut balls[i], &mut balls[j]);
//+             let (front, back) = balls.split_at_mut(j);
//+             bounce(&mut front[i], &mut back[0]);
