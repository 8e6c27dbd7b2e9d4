fn width(text: &str) -> usize {
    text.chars().count()
}

fn main() {
    let mut widest = 0;
    let mut measure = |label| widest = widest.max(width(label));
    for number in [5, 1200, 30] {
        let label = format!("#{number}");
        measure(label.as_str());
    }
    assert_eq!(widest, 5);
}

// ---- hidden ----
// The closure's parameter gets one lifetime, and each round has a new local.

//-     let mut measure = |label| widest = widest.max(width(label));
//+     let mut measure = |label: &str| widest = widest.max(width(label));
