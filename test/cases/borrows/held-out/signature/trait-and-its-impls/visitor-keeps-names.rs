enum Expr {
    Variable(String),
    Call(Vec<Expr>),
}

trait Visitor {
    fn variable(&mut self, name: &str);
}

fn walk(expr: &Expr, visitor: &mut impl Visitor) {
    match expr {
        Expr::Variable(name) => visitor.variable(name),
        Expr::Call(arguments) => arguments.iter().for_each(|argument| walk(argument, visitor)),
    }
}

struct Names<'ast>(Vec<&'ast str>);

impl<'ast> Visitor for Names<'ast> {
    fn variable(&mut self, name: &str) {
        self.0.push(name);
    }
}

fn main() {
    let expr = Expr::Call(vec![Expr::Variable("f".into()), Expr::Variable("x".into())]);
    let mut names = Names(Vec::new());
    walk(&expr, &mut names);
    assert_eq!(names.0, ["f", "x"]);
}

// ---- hidden ----
// A visitor keeps what it visits, so the trait needs the tree's lifetime.

//- trait Visitor {
//-     fn variable(&mut self, name: &str);
//+ trait Visitor<'ast> {
//+     fn variable(&mut self, name: &'ast str);

//- fn walk(expr: &Expr, visitor: &mut impl Visitor) {
//+ fn walk<'ast>(expr: &'ast Expr, visitor: &mut impl Visitor<'ast>) {

//- impl<'ast> Visitor for Names<'ast> {
//-     fn variable(&mut self, name: &str) {
//+ impl<'ast> Visitor<'ast> for Names<'ast> {
//+     fn variable(&mut self, name: &'ast str) {
