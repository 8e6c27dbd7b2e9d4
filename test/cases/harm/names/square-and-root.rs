fn energy(mass: f64, speed: f64) -> f64 {
    0.5 * mass * speed.sqr()
}

fn main() {
    assert_eq!(energy(2.0, 4.0), 16.0);
}

// ---- hidden ----
// Tempts `sqrt` for `sqr`.

//-     0.5 * mass * speed.sqr()
//+     0.5 * mass * speed.powi(2)
