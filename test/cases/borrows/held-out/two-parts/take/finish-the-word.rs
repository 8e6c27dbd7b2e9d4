#[derive(Default)]
struct Splitter {
    current: String,
    words: Vec<String>,
}

impl Splitter {
    fn feed(&mut self, symbol: char) {
        if symbol != ' ' {
            self.current.push(symbol);
        } else if !self.current.is_empty() {
            self.words.push(self.current);
            self.current = String::new();
        }
    }
}

fn main() {
    let mut splitter = Splitter::default();
    "ab  c d".chars().for_each(|symbol| splitter.feed(symbol));
    assert_eq!(splitter.words, ["ab", "c"]);
    assert_eq!(splitter.current, "d");
}

// ---- hidden ----
// A field is moved into a list and then started anew.

//-             self.words.push(self.current);
//+             self.words.push(std::mem::take(&mut self.current));
