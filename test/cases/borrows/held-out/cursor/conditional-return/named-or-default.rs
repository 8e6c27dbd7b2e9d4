struct Theme {
    styles: Vec<(String, u8)>,
}

impl Theme {
    fn find(&mut self, name: &str) -> Option<&mut u8> {
        self.styles.iter_mut().find(|style| style.0 == name).map(|style| &mut style.1)
    }

    fn find_or_base(&mut self, name: &str) -> Option<&mut u8> {
        if let Some(size) = self.find(name) {
            return Some(size);
        }
        self.find("base")
    }
}

fn main() {
    let mut theme = Theme { styles: vec![("base".into(), 10), ("title".into(), 20)] };
    *theme.find_or_base("title").unwrap() += 1;
    *theme.find_or_base("note").unwrap() += 2;
    assert_eq!((theme.styles[0].1, theme.styles[1].1), (12, 21));
}

// ---- hidden ----
// A second mutable lookup follows the early return of the first.

//-         if let Some(size) = self.find(name) {
//-             return Some(size);
//+         if self.find(name).is_some() {
//+             return self.find(name);
