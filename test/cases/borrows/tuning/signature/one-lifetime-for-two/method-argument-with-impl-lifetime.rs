struct Filter<'w> {
    banned: Vec<&'w str>,
    hits: usize,
}

impl<'w> Filter<'w> {
    fn ban(&mut self, word: &'w str) {
        self.banned.push(word);
    }

    fn allows(&mut self, message: &'w str) -> bool {
        let is_clean = !self.banned.iter().any(|word| message.contains(word));
        self.hits += usize::from(!is_clean);
        is_clean
    }
}

fn main() {
    let mut filter = Filter { banned: vec![], hits: 0 };
    filter.ban("spam");
    let mut passed = 0;
    for original in ["Hello", "SPAM here"] {
        let lowered = original.to_lowercase();
        if filter.allows(&lowered) {
            passed += 1;
        }
    }
    assert_eq!((passed, filter.hits), (1, 1));
}

// ---- hidden ----
// An argument that is only read has the impl's lifetime.

//-     fn allows(&mut self, message: &'w str) -> bool {
//+     fn allows(&mut self, message: &str) -> bool {
