#[derive(Clone, Copy, Debug, PartialEq)]
enum Token {
    Minus,
    Number(i32),
}

struct Parser {
    tokens: Vec<Token>,
    at: usize,
}

impl Parser {
    fn peek(&self) -> &Token {
        &self.tokens[self.at]
    }

    fn advance(&mut self) {
        self.at += 1;
    }

    fn value(&mut self) -> i32 {
        let token = self.peek();
        self.advance();
        match token {
            Token::Minus => -self.value(),
            Token::Number(number) => *number,
        }
    }
}

#[test]
fn negates_twice() {
    let mut parser = Parser { tokens: vec![Token::Minus, Token::Minus, Token::Number(4)], at: 0 };
    assert_eq!(parser.value(), 4);
    assert_eq!(parser.at, 3);
}

// ---- hidden ----
// A reference to a `Copy` token keeps the parser borrowed.

//-     fn peek(&self) -> &Token {
//-         &self.tokens[self.at]
//+     fn peek(&self) -> Token {
//+         self.tokens[self.at]

//-             Token::Number(number) => *number,
//+             Token::Number(number) => number,
