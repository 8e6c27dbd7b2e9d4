fn neighbour(cells: &[char], at: usize, offset: isize) -> char {
    cells[at + offset]
}

fn main() {
    assert_eq!(neighbour(&['a', 'b', 'c'], 1, -1), 'a');
}

// ---- hidden ----
// Tempts `offset as usize`, which overflows the sum.

//-     cells[at + offset]
//+     cells[at.wrapping_add_signed(offset)]
