struct Lexer {
    at: usize,
    tokens: Vec<(usize, char)>,
}

impl Lexer {
    fn advance(&mut self) -> char {
        self.at += 1;
        "ab".chars().nth(self.at - 1).unwrap()
    }

    fn emit(&mut self, start: usize, symbol: char) {
        self.tokens.push((start, symbol));
    }

    fn step(&mut self) {
        self.emit(self.at, self.advance());
    }
}

fn main() {
    let mut lexer = Lexer { at: 0, tokens: Vec::new() };
    lexer.step();
    assert_eq!(lexer.tokens, [(0, 'a')]);
}

// ---- hidden ----
// Tempts computing `self.advance()` first: the position is read after it has moved.

//-         self.emit(self.at, self.advance());
//+         let (start, symbol) = (self.at, self.advance());
//+         self.emit(start, symbol);
