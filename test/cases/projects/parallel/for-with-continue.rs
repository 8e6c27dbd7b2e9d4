use rayon::prelude::*;

fn main() {
    let mut rows = vec![0, 2, 0, 4];
    for (index, row) in rows.par_iter_mut().enumerate() {
        if *row == 0 {
            continue;
        }
        assert!(rayon::current_thread_index().is_some());
        *row += index;
    }
    assert_eq!(rows, [0, 3, 0, 7]);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
rayon = "1"

// ---- hidden ----
// The body skips items, so `continue` must become `return`.

//-     for (index, row) in rows.par_iter_mut().enumerate() {
//+     rows.par_iter_mut().enumerate().for_each(|(index, row)| {

//-             continue;
//+             return;

//-     }
//+     });
