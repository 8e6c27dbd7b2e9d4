struct Stream {
    blocks: Vec<Vec<u8>>,
    buffer: Vec<u8>,
    read: usize,
}

impl Stream {
    fn unread(&self) -> &[u8] {
        &self.buffer[self.read..]
    }

    fn refill(&mut self) {
        self.buffer = self.blocks.pop().unwrap_or_default();
        self.read = 0;
    }

    fn fill(&mut self) -> &[u8] {
        let unread = self.unread();
        if !unread.is_empty() {
            return unread;
        }
        self.refill();
        self.unread()
    }
}

fn main() {
    let mut stream = Stream { blocks: vec![vec![3], vec![1, 2]], buffer: vec![], read: 0 };
    assert_eq!(stream.fill(), [1, 2]);
    stream.read = 1;
    assert_eq!(stream.fill(), [2]);
    stream.read = 2;
    assert_eq!(stream.fill(), [3]);
}

// ---- hidden ----
// The unread bytes are returned if there are any, or else the buffer is refilled.

//-         let unread = self.unread();
//-         if !unread.is_empty() {
//-             return unread;
//+         if !self.unread().is_empty() {
//+             return self.unread();
