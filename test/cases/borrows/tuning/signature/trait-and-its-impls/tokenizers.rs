trait Tokenizer {
    fn split(&self, text: &str) -> Vec<&str>;
}

struct Spaces;

struct By(char);

impl Tokenizer for Spaces {
    fn split(&self, text: &str) -> Vec<&str> {
        text.split_whitespace().collect()
    }
}

impl Tokenizer for By {
    fn split(&self, text: &str) -> Vec<&str> {
        text.split(self.0).collect()
    }
}

fn main() {
    let all: [&dyn Tokenizer; 2] = [&Spaces, &By(',')];
    let results: Vec<_> = all.iter().map(|tokenizer| tokenizer.split("a,b c")).collect();
    assert_eq!(results, [["a,b", "c"], ["a", "b c"]]);
}

// ---- hidden ----
// The trait ties the result to `self`, and each impl returns parts of the text.

//-     fn split(&self, text: &str) -> Vec<&str>;
//+     fn split<'t>(&self, text: &'t str) -> Vec<&'t str>;

//- impl Tokenizer for Spaces {
//-     fn split(&self, text: &str) -> Vec<&str> {
//+ impl Tokenizer for Spaces {
//+     fn split<'t>(&self, text: &'t str) -> Vec<&'t str> {

//- impl Tokenizer for By {
//-     fn split(&self, text: &str) -> Vec<&str> {
//+ impl Tokenizer for By {
//+     fn split<'t>(&self, text: &'t str) -> Vec<&'t str> {
