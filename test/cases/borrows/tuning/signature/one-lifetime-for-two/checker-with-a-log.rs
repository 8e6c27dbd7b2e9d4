struct Checker<'a> {
    program: &'a [String],
    log: &'a mut Vec<usize>,
}

impl<'a> Checker<'a> {
    fn first_bad(&mut self) -> Option<&'a String> {
        let program = self.program;
        let at = program.iter().position(|line| !line.ends_with(';'))?;
        self.log.push(at);
        Some(&program[at])
    }
}

fn main() {
    let program = vec!["a;".to_string(), "b".to_string()];
    let mut log = Vec::new();
    let bad = Checker { program: &program, log: &mut log }.first_bad();
    log.push(99);
    assert_eq!(bad.map(String::as_str), Some("b"));
    assert_eq!(log, [1, 99]);
}

// ---- hidden ----
// The log is borrowed for as long as the program that is checked.

//- struct Checker<'a> {
//+ struct Checker<'a, 'log> {

//-     log: &'a mut Vec<usize>,
//+     log: &'log mut Vec<usize>,

//- impl<'a> Checker<'a> {
//+ impl<'a> Checker<'a, '_> {
