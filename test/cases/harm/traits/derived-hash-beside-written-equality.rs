use std::collections::HashSet;

struct Header(String);

impl PartialEq for Header {
    fn eq(&self, other: &Self) -> bool {
        self.0.eq_ignore_ascii_case(&other.0)
    }
}

impl Eq for Header {}

fn main() {
    let mut seen = HashSet::new();
    for name in ["Host", "HOST", "host", "hOST"] {
        seen.insert(Header(name.to_string()));
    }
    assert_eq!(seen.len(), 1);
}

// ---- hidden ----
// Tempts a derived `Hash`, which disagrees with the written `eq`.

//- impl Eq for Header {}
//-
//+ impl Eq for Header {}
//+
//+ impl std::hash::Hash for Header {
//+     fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
//+         self.0.to_lowercase().hash(state)
//+     }
//+ }
//+
