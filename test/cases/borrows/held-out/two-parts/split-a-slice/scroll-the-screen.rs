struct Screen {
    cells: [char; 6],
    width: usize,
}

impl Screen {
    fn repeat_top_row(&mut self) {
        let width = self.width;
        self.cells[width..2 * width].copy_from_slice(&self.cells[..width]);
    }
}

fn main() {
    let mut screen = Screen { cells: ['a', 'b', '.', '.', 'y', 'z'], width: 2 };
    screen.repeat_top_row();
    assert_eq!(String::from_iter(screen.cells), "ababyz");
}

// ---- hidden ----
// One range of a buffer is copied over another.

//-         self.cells[width..2 * width].copy_from_slice(&self.cells[..width]);
//+         self.cells.copy_within(..width, width);
