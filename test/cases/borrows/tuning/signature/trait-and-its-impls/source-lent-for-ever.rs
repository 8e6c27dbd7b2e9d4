trait Source<'a> {
    fn line(&'a mut self) -> Option<&'a str>;
}

struct Text<'a>(std::str::Lines<'a>);

struct Fixed<'a>(Vec<&'a str>);

impl<'a> Source<'a> for Text<'a> {
    fn line(&'a mut self) -> Option<&'a str> {
        self.0.next()
    }
}

impl<'a> Source<'a> for Fixed<'a> {
    fn line(&'a mut self) -> Option<&'a str> {
        self.0.pop()
    }
}

fn drain<'a>(mut source: impl Source<'a> + 'a) -> Vec<&'a str> {
    let mut lines = Vec::new();
    while let Some(line) = source.line() {
        lines.push(line);
    }
    lines
}

fn main() {
    assert_eq!(drain(Text("a\nb".lines())), ["a", "b"]);
    assert_eq!(drain(Fixed(vec!["x", "y"])), ["y", "x"]);
}

// ---- hidden ----
// The trait and both impls take `&'a mut self`.

//-     fn line(&'a mut self) -> Option<&'a str>;
//+     fn line(&mut self) -> Option<&'a str>;

//- impl<'a> Source<'a> for Text<'a> {
//-     fn line(&'a mut self) -> Option<&'a str> {
//+ impl<'a> Source<'a> for Text<'a> {
//+     fn line(&mut self) -> Option<&'a str> {

//- impl<'a> Source<'a> for Fixed<'a> {
//-     fn line(&'a mut self) -> Option<&'a str> {
//+ impl<'a> Source<'a> for Fixed<'a> {
//+     fn line(&mut self) -> Option<&'a str> {
