use std::collections::HashMap;

fn main() {
    let mut factors: HashMap<&str, u32> = HashMap::new();
    for (name, factor) in [("zoom", 2), ("zoom", 3)] {
        factors[name] *= factor;
    }
    assert_eq!(factors["zoom"], 6);
}

// ---- hidden ----
// Tempts `entry().or_default()`: a factor that starts from zero stays zero.

//-         factors[name] *= factor;
//+         *factors.entry(name).or_insert(1) *= factor;
