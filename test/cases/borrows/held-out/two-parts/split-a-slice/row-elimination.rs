fn eliminate(matrix: &mut [Vec<f64>], pivot: usize) {
    let source = &matrix[pivot];
    for row in &mut matrix[pivot + 1..] {
        let factor = row[pivot] / source[pivot];
        for (cell, above) in row.iter_mut().zip(source) {
            *cell -= factor * above;
        }
    }
}

fn main() {
    let mut matrix = vec![vec![2.0, 1.0], vec![4.0, 5.0], vec![6.0, 3.0]];
    eliminate(&mut matrix, 0);
    assert_eq!(matrix, [[2.0, 1.0], [0.0, 3.0], [0.0, 0.0]]);
}

// ---- hidden ----
// One row is read while a later one is changed.

//-     let source = &matrix[pivot];
//-     for row in &mut matrix[pivot + 1..] {
//+     let (above, below) = matrix.split_at_mut(pivot + 1);
//+     let source = &above[pivot];
//+     for row in below {
