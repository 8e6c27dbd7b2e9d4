fn main() {
    let grid = [[1, 0, 1], [1, 1, 0]];
    let mut count = 0;
    'rows: for row in grid {
        if row[0] == 9 {
            break 'rows;
        }
        for cell in row {
            if cell == 0 {
                break 'cols;
            }
            count += 1;
        }
    }
    assert_eq!(count, 3);
}

// ---- hidden ----
// Tempts `'rows` for `'cols`, or a new label on the outer loop.

//-                 break 'cols;
//+                 break;
