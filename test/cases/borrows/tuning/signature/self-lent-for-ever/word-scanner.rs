struct Scanner<'a> {
    rest: &'a str,
}

impl<'a> Scanner<'a> {
    fn new(text: &'a str) -> Self {
        Scanner { rest: text }
    }

    fn next_word(&'a mut self) -> Option<&'a str> {
        let text = self.rest.trim_start();
        if text.is_empty() {
            return None;
        }
        let end = text.find(' ').unwrap_or(text.len());
        self.rest = &text[end..];
        Some(&text[..end])
    }
}

fn main() {
    let mut scanner = Scanner::new("let x be");
    let keyword = scanner.next_word();
    let name = scanner.next_word();
    assert_eq!((keyword, name), (Some("let"), Some("x")));
    assert_eq!(scanner.rest, " be");
}

// ---- hidden ----
// `&'a mut self` with the impl's lifetime lets `next_word` be called only once.

//-     fn next_word(&'a mut self) -> Option<&'a str> {
//+     fn next_word(&mut self) -> Option<&'a str> {
