struct Pieces<'a> {
    text: Option<&'a str>,
    delimiter: &'a str,
}

impl<'a> Iterator for Pieces<'a> {
    type Item = &'a str;
    fn next(&mut self) -> Option<&'a str> {
        let text = self.text.take()?;
        match text.split_once(self.delimiter) {
            Some((head, tail)) => {
                self.text = Some(tail);
                Some(head)
            }
            None => Some(text),
        }
    }
}

fn split_on(text: &str, symbol: char) -> Vec<&str> {
    let delimiter = symbol.to_string();
    Pieces { text: Some(text), delimiter: &delimiter }.collect()
}

#[test]
fn splits() {
    assert_eq!(split_on("a-b-c", '-'), ["a", "b", "c"]);
}

// ---- hidden ----
// The struct gives the text and the delimiter one lifetime.

//- struct Pieces<'a> {
//+ struct Pieces<'a, 'd> {

//-     delimiter: &'a str,
//+     delimiter: &'d str,

//- impl<'a> Iterator for Pieces<'a> {
//+ impl<'a> Iterator for Pieces<'a, '_> {
