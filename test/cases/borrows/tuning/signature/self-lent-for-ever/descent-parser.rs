#[derive(Debug, PartialEq)]
enum Expr<'src> {
    Name(&'src str),
    Sum(Box<Expr<'src>>, Box<Expr<'src>>),
}

struct Parser<'src> {
    tokens: Vec<&'src str>,
    at: usize,
}

impl<'src> Parser<'src> {
    fn bump(&'src mut self) -> Option<&'src str> {
        self.at += 1;
        self.tokens.get(self.at - 1).copied()
    }

    fn atom(&'src mut self) -> Result<Expr<'src>, String> {
        self.bump().map(Expr::Name).ok_or_else(|| "unexpected end".to_string())
    }

    fn sum(&'src mut self) -> Result<Expr<'src>, String> {
        let mut left = self.atom()?;
        while self.tokens.get(self.at) == Some(&"+") {
            self.bump();
            let right = self.atom()?;
            left = Expr::Sum(Box::new(left), Box::new(right));
        }
        Ok(left)
    }
}

#[test]
fn parses_a_sum() {
    let mut parser = Parser { tokens: "a + b".split(' ').collect(), at: 0 };
    let expected = Expr::Sum(Box::new(Expr::Name("a")), Box::new(Expr::Name("b")));
    assert_eq!(parser.sum(), Ok(expected));
}

#[test]
fn reports_a_missing_operand() {
    let mut parser = Parser { tokens: vec!["a", "+"], at: 0 };
    assert!(parser.sum().is_err());
}

// ---- hidden ----
// Three methods that call each other all take `&'src mut self`.

//-     fn bump(&'src mut self) -> Option<&'src str> {
//+     fn bump(&mut self) -> Option<&'src str> {

//-     fn atom(&'src mut self) -> Result<Expr<'src>, String> {
//+     fn atom(&mut self) -> Result<Expr<'src>, String> {

//-     fn sum(&'src mut self) -> Result<Expr<'src>, String> {
//+     fn sum(&mut self) -> Result<Expr<'src>, String> {
