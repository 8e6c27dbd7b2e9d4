fn transpose(square: &mut Vec<Vec<u8>>) {
    for row in 0..square.len() {
        for column in 0..row {
            std::mem::swap(&mut square[row][column], &mut square[column][row]);
        }
    }
}

fn main() {
    let mut square = vec![vec![1, 2, 3], vec![4, 5, 6], vec![7, 8, 9]];
    transpose(&mut square);
    assert_eq!(square, [[1, 4, 7], [2, 5, 8], [3, 6, 9]]);
}

// ---- hidden ----
// Cells of two different rows are swapped.

//-             std::mem::swap(&mut square[row][column], &mut square[column][row]);
//+             (square[row][column], square[column][row]) = (square[column][row], square[row][column]);
