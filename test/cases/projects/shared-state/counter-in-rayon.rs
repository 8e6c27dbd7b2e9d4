use rayon::prelude::*;

fn main() {
    let lines = ["ok", "error", "error"];
    let mut errors = 0;
    lines.par_iter().for_each(|line| {
        assert!(rayon::current_thread_index().is_some());
        if *line == "error" {
            errors += 1;
        }
    });
    assert_eq!(errors, 2);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
rayon = "1"

// ---- hidden ----
// A parallel closure cannot change what it captures.

//- use rayon::prelude::*;
//+ use rayon::prelude::*;
//+ use std::sync::atomic::{AtomicUsize, Ordering};

//-     let mut errors = 0;
//+     let errors = AtomicUsize::new(0);

//-             errors += 1;
//+             errors.fetch_add(1, Ordering::Relaxed);

//-     assert_eq!(errors, 2);
//+     assert_eq!(errors.into_inner(), 2);
