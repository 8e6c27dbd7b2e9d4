use std::io::Write;

struct Logger<'a> {
    tag: &'a str,
    sink: Box<dyn Write>,
}

impl<'a> Logger<'a> {
    fn to_buffer(tag: &'a str, buffer: &'a mut Vec<u8>) -> Self {
        Logger { tag, sink: Box::new(buffer) }
    }

    fn info(&mut self, text: &str) {
        writeln!(self.sink, "[{}] {text}", self.tag).unwrap();
    }
}

fn main() {
    let mut buffer = Vec::new();
    Logger::to_buffer("db", &mut buffer).info("ready");
    assert_eq!(buffer, b"[db] ready\n");
}

// ---- hidden ----
// The struct has a lifetime, but its boxed writer does not use it.

//-     sink: Box<dyn Write>,
//+     sink: Box<dyn Write + 'a>,
