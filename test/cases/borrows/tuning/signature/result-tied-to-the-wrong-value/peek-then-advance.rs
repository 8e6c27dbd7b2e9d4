#[derive(Debug, PartialEq, Clone, Copy)]
enum Token<'s> {
    Word(&'s str),
    Comma,
}

struct Lexer<'s> {
    parts: std::str::SplitWhitespace<'s>,
}

impl<'s> Lexer<'s> {
    fn token(&mut self) -> Option<Token<'_>> {
        self.parts.next().map(|part| if part == "," { Token::Comma } else { Token::Word(part) })
    }
}

fn main() {
    let mut lexer = Lexer { parts: "a , b".split_whitespace() };
    let mut tokens = Vec::new();
    while let Some(token) = lexer.token() {
        tokens.push(token);
    }
    assert_eq!(tokens, [Token::Word("a"), Token::Comma, Token::Word("b")]);
}

// ---- hidden ----
// The token belongs to the text, but its elided lifetime ties it to the lexer.

//-     fn token(&mut self) -> Option<Token<'_>> {
//+     fn token(&mut self) -> Option<Token<'s>> {
