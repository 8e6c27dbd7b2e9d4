fn count_lines(text: &str, keep: impl Fn(&str) -> bool) -> usize {
    text.lines().filter(|line| keep(line)).count()
}

fn is_longer(line: &str, limit: usize) -> bool {
    line.len() > limit
}

fn main() {
    let limit = 2;
    let is_long = |line| is_longer(line, limit);
    assert_eq!(count_lines("a\nabc\nabcd", is_long), 2);
}

// ---- hidden ----
// A closure without annotations is inferred for one lifetime, and the bound wants all.

//-     let is_long = |line| is_longer(line, limit);
//+     let is_long = |line: &str| is_longer(line, limit);
