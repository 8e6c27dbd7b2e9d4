fn each_upper<'a, F>(text: &'a str, mut visit: F)
where
    F: FnMut(&'a str),
{
    for line in text.lines() {
        let upper = line.to_uppercase();
        visit(&upper);
    }
}

fn main() {
    let mut joined = String::new();
    each_upper("ab\ncd", |line| joined.push_str(line));
    assert_eq!(joined, "ABCD");
}

// ---- hidden ----
// The callback's argument has a lifetime that the caller picks, and gets a local.

//- fn each_upper<'a, F>(text: &'a str, mut visit: F)
//+ fn each_upper<F>(text: &str, mut visit: F)

//-     F: FnMut(&'a str),
//+     F: FnMut(&str),
