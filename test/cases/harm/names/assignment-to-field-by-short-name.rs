struct Task {
    is_finished: bool,
}

impl Task {
    fn finish(&mut self) {
        done = true;
    }
}

fn main() {
    let mut task = Task { is_finished: false };
    task.finish();
    assert!(task.is_finished);
}

// ---- hidden ----
// Tempts `let done = true;`: the field never changes.

//-         done = true;
//+         self.is_finished = true;
