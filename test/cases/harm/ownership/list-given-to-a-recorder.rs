struct Recorder {
    lines: Vec<String>,
}

impl Recorder {
    fn note(&mut self, line: &str) {
        self.lines.push(line.to_string());
    }
}

fn main() {
    let lines = Vec::new();
    let mut recorder = Recorder { lines };
    recorder.note("started");
    let count = lines.len();
    assert_eq!(count, 1);
}

// ---- hidden ----
// Tempts a clone for the recorder: the original stays empty.

//-     let count = lines.len();
//+     let count = recorder.lines.len();
