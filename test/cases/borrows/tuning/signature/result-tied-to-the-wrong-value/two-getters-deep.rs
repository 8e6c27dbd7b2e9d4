struct Table<'d> {
    names: Vec<&'d str>,
}

impl<'d> Table<'d> {
    fn name(&self, index: usize) -> &str {
        self.names[index]
    }
}

struct Decoder<'d> {
    table: Table<'d>,
    used: Vec<&'d str>,
}

impl<'d> Decoder<'d> {
    fn resolve(&self, byte: u8) -> &str {
        self.table.name(usize::from(byte))
    }

    fn feed(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            let name = self.resolve(byte);
            self.used.push(name);
        }
    }
}

fn main() {
    let strings = String::from("get put");
    let mut decoder =
        Decoder { table: Table { names: strings.split(' ').collect() }, used: vec![] };
    decoder.feed(&[1, 0, 1]);
    assert_eq!(decoder.used, ["put", "get", "put"]);
}

// ---- hidden ----
// Two accessors in a row each tie the result to their own receiver.

//-     fn name(&self, index: usize) -> &str {
//+     fn name(&self, index: usize) -> &'d str {

//-     fn resolve(&self, byte: u8) -> &str {
//+     fn resolve(&self, byte: u8) -> &'d str {
