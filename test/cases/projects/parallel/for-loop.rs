use rayon::prelude::*;

fn main() {
    let mut pixels = vec![10u8, 20, 30];
    for pixel in pixels.par_iter_mut() {
        assert!(rayon::current_thread_index().is_some());
        *pixel = 255 - *pixel;
    }
    assert_eq!(pixels, [245, 235, 225]);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
rayon = "1"

// ---- hidden ----
// Tempts `iter_mut`, which is not parallel.

//-     for pixel in pixels.par_iter_mut() {
//+     pixels.par_iter_mut().for_each(|pixel| {

//-     }
//+     });
