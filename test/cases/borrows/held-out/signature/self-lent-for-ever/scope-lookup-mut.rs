use std::collections::HashMap;

struct Scope<'n> {
    values: HashMap<&'n str, i64>,
}

impl<'n> Scope<'n> {
    fn slot(&'n mut self, name: &'n str) -> &'n mut i64 {
        self.values.entry(name).or_insert(0)
    }

    fn get(&self, name: &str) -> Option<i64> {
        self.values.get(name).copied()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    #[test]
    fn adds_to_one_variable() {
        let mut scope = Scope { values: HashMap::new() };
        *scope.slot("x") += 2;
        *scope.slot("x") *= 21;
        assert_eq!(scope.get("x"), Some(42));
        assert_eq!(scope.get("y"), None);
    }
}

// ---- hidden ----
// Both the receiver and the `&mut` result carry the impl's lifetime.

//-     fn slot(&'n mut self, name: &'n str) -> &'n mut i64 {
//+     fn slot(&mut self, name: &'n str) -> &mut i64 {
