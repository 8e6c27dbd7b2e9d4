struct Queue {
    limit: usize,
}

impl Queue {
    fn set_limit(&mut self, new_value: usize) {
        self.limit = limit;
    }
}

fn main() {
    let mut queue = Queue { limit: 4 };
    queue.set_limit(16);
    assert_eq!(queue.limit, 16);
}

// ---- hidden ----
// Tempts `self.limit = self.limit`.

//-         self.limit = limit;
//+         self.limit = new_value;
