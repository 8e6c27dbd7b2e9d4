use rayon::prelude::*;

fn sort_rows(cells: &mut [u8], width: usize) {
    for row in cells.par_chunks_mut(width) {
        assert!(rayon::current_thread_index().is_some());
        row.sort();
    }
}

fn main() {
    let mut cells = [2, 1, 4, 3];
    sort_rows(&mut cells, 2);
    assert_eq!(cells, [1, 2, 3, 4]);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
rayon = "1"

// ---- hidden ----
// Tempts `chunks_mut`.

//-     for row in cells.par_chunks_mut(width) {
//+     cells.par_chunks_mut(width).for_each(|row| {

//-     }
//+     });
