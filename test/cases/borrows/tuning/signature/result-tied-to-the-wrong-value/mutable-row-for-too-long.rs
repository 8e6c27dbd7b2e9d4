struct Grid<'c, T> {
    cells: &'c mut [T],
    columns: usize,
}

impl<'c, T> Grid<'c, T> {
    fn row_mut(&mut self, row: usize) -> &'c mut [T] {
        let start = row * self.columns;
        &mut self.cells[start..start + self.columns]
    }
}

fn main() {
    let mut cells = [1, 2, 3, 4];
    let mut grid = Grid { cells: &mut cells, columns: 2 };
    grid.row_mut(0).reverse();
    grid.row_mut(1).fill(0);
    assert_eq!(cells, [2, 1, 0, 0]);
}

// ---- hidden ----
// A `&mut` result claims the lifetime of the borrowed cells, not that of the call.

//-     fn row_mut(&mut self, row: usize) -> &'c mut [T] {
//+     fn row_mut(&mut self, row: usize) -> &mut [T] {
