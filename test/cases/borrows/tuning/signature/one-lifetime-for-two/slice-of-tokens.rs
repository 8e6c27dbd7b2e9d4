#[derive(Clone, Copy)]
enum Token<'a> {
    Key(&'a str),
    Equals,
    Value(&'a str),
}

fn tokenize(line: &str) -> Vec<Token<'_>> {
    match line.split_once('=') {
        Some((key, value)) => vec![Token::Key(key), Token::Equals, Token::Value(value)],
        None => vec![Token::Key(line)],
    }
}

fn pair<'a>(tokens: &'a [Token<'a>]) -> Option<(&'a str, &'a str)> {
    match *tokens {
        [Token::Key(key), Token::Equals, Token::Value(value)] => Some((key, value)),
        _ => None,
    }
}

fn parse(line: &str) -> Option<(&str, &str)> {
    let tokens = tokenize(line);
    pair(&tokens)
}

fn main() {
    assert_eq!(parse("a=1"), Some(("a", "1")));
    assert_eq!(parse("a"), None);
}

// ---- hidden ----
// The slice and the text inside its tokens have one lifetime.

//- fn pair<'a>(tokens: &'a [Token<'a>]) -> Option<(&'a str, &'a str)> {
//+ fn pair<'a>(tokens: &[Token<'a>]) -> Option<(&'a str, &'a str)> {
