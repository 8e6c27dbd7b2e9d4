use std::collections::BTreeSet;

struct Tags<'a>(BTreeSet<&'a str>);

impl Tags<'_> {
    fn absorb(&mut self, other: Tags<'_>) -> usize {
        let before = self.0.len();
        self.0.extend(other.0);
        self.0.len() - before
    }
}

fn tags(text: &str) -> Tags<'_> {
    Tags(text.split(' ').collect())
}

fn main() {
    let mut all = tags("a b");
    assert_eq!(all.absorb(tags("b c d")), 2);
    assert_eq!(all.0.len(), 4);
}

// ---- hidden ----
// The other value's lifetime must be the receiver's.

//- impl Tags<'_> {
//-     fn absorb(&mut self, other: Tags<'_>) -> usize {
//+ impl<'a> Tags<'a> {
//+     fn absorb(&mut self, other: Tags<'a>) -> usize {
