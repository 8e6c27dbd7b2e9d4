struct Pairs<'a, T> {
    items: &'a [T],
}

impl<T> Iterator for Pairs<'_, T> {
    type Item = (&T, &T);
    fn next(&mut self) -> Option<Self::Item> {
        let [first, second, rest @ ..] = self.items else { return None };
        self.items = rest;
        Some((first, second))
    }
}

fn main() {
    let pairs: Vec<_> = Pairs { items: &[1, 2, 3, 4, 5] }.collect();
    assert_eq!(pairs, [(&1, &2), (&3, &4)]);
}

// ---- hidden ----
// The associated type needs the header's lifetime by name.

//- impl<T> Iterator for Pairs<'_, T> {
//-     type Item = (&T, &T);
//+ impl<'a, T> Iterator for Pairs<'a, T> {
//+     type Item = (&'a T, &'a T);
