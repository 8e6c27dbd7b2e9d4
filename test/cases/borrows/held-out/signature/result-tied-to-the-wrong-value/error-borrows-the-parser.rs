#[derive(Debug, PartialEq)]
struct Unexpected<'a> {
    found: &'a str,
}

struct Cursor<'a> {
    rest: &'a str,
}

impl<'a> Cursor<'a> {
    fn expect(&mut self, word: &str) -> Result<(), Unexpected<'_>> {
        self.rest = self.rest.strip_prefix(word).ok_or(Unexpected { found: self.rest })?;
        Ok(())
    }

    fn unit(&mut self) -> Result<(), Unexpected<'_>> {
        self.expect("(")?;
        self.expect(")")?;
        Ok(())
    }
}

fn main() {
    let mut cursor = Cursor { rest: "();" };
    assert_eq!(cursor.unit(), Ok(()));
    assert_eq!(cursor.rest, ";");
    assert_eq!(Cursor { rest: "(x" }.unit(), Err(Unexpected { found: "x" }));
}

// ---- hidden ----
// The error type's elided lifetime keeps the parser borrowed on the path that goes on.

//-     fn expect(&mut self, word: &str) -> Result<(), Unexpected<'_>> {
//+     fn expect(&mut self, word: &str) -> Result<(), Unexpected<'a>> {

//-     fn unit(&mut self) -> Result<(), Unexpected<'_>> {
//+     fn unit(&mut self) -> Result<(), Unexpected<'a>> {
