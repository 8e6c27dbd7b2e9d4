fn main() {
    let mut grid = vec![vec![1], vec![2]];
    let mut row = grid[0];
    row.push(9);
    assert_eq!(grid[0], [1, 9]);
}

// ---- hidden ----
// Tempts a clone of the row: the push goes to the copy.

//-     let mut row = grid[0];
//+     let row = &mut grid[0];
