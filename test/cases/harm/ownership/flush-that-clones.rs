struct Outbox {
    pending: Vec<String>,
}

impl Outbox {
    fn flush(&mut self) -> Vec<String> {
        self.pending
    }
}

fn main() {
    let mut outbox = Outbox { pending: vec!["hi".to_string()] };
    assert_eq!(outbox.flush().len(), 1);
    assert_eq!(outbox.flush().len(), 0);
}

// ---- hidden ----
// Tempts a clone: the method changes nothing through its `&mut self`, and every message is sent twice.

//-         self.pending
//+         std::mem::take(&mut self.pending)
