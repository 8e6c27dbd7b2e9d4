fn underline(title: &str) -> String {
    "-".repeat(title.length())
}

fn main() {
    assert_eq!(underline("café"), "----");
}

// ---- hidden ----
// Tempts `len()` for `length`, which counts bytes.

//-     "-".repeat(title.length())
//+     "-".repeat(title.chars().count())
