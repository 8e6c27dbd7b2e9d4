#[derive(Clone, Copy)]
struct Point {
    x: i32,
}

fn main() {
    let mut points = vec![Point { x: 1 }];
    let first = points[0];
    first.x += 10;
    println!("moved to {}", first.x);
    assert_eq!(points[0].x, 11);
}

// ---- hidden ----
// Tempts `let mut first`: the point in the list stays where it was.

//-     let first = points[0];
//+     let first = &mut points[0];
