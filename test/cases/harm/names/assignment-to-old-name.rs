fn longest_length(words: &[&str]) -> usize {
    let mut longest = 0;
    for word in words {
        if word.len() > longest {
            best = word.len();
        }
    }
    longest
}

fn main() {
    assert_eq!(longest_length(&["a", "abc", "ab"]), 3);
}

// ---- hidden ----
// Tempts `let` before the assignment: the new variable is never read.

//-             best = word.len();
//+             longest = word.len();
