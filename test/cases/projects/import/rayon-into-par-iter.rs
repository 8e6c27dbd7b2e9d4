mod primes;

fn main() {
    assert_eq!(primes::count_below(30), 10);
}

// ---- file: src/primes.rs ----
fn is_prime(n: u32) -> bool {
    assert!(rayon::current_thread_index().is_some());
    (2..n).all(|d| n % d != 0)
}

pub fn count_below(limit: u32) -> usize {
    let mut found = 0;
    rayon::scope(|_| found = (2..limit).into_par_iter().with_min_len(1).filter(|n| is_prime(*n)).count());
    found
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
rayon = "1"

// ---- hidden ----
// In a module of its own. Tempts `into_iter`.

//- fn is_prime(n: u32) -> bool {
//+ use rayon::prelude::*;
//+
//+ fn is_prime(n: u32) -> bool {
