fn neighbours(x: i32, y: i32, size: i32) -> impl Iterator<Item = (i32, i32)> {
    let steps = [(0, -1), (-1, 0), (1, 0), (0, 1)];
    steps
        .iter()
        .map(|(dx, dy)| (x + dx, y + dy))
        .filter(|(x, y)| (0..size).contains(x) && (0..size).contains(y))
}

#[test]
fn a_corner_has_two() {
    assert_eq!(neighbours(0, 0, 3).collect::<Vec<_>>(), [(1, 0), (0, 1)]);
}

#[test]
fn the_middle_has_four() {
    assert_eq!(neighbours(1, 1, 3).count(), 4);
}

// ---- hidden ----
// The returned iterator borrows a local array, and its closures borrow the arguments.

//-         .iter()
//-         .map(|(dx, dy)| (x + dx, y + dy))
//-         .filter(|(x, y)| (0..size).contains(x) && (0..size).contains(y))
//+         .into_iter()
//+         .map(move |(dx, dy)| (x + dx, y + dy))
//+         .filter(move |(x, y)| (0..size).contains(x) && (0..size).contains(y))
