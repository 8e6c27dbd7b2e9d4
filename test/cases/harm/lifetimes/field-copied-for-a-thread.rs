use std::thread;

struct Download {
    received: u32,
}

impl Download {
    fn fetch(&mut self) {
        thread::spawn(|| self.received += 512).join().unwrap();
    }
}

fn main() {
    let mut download = Download { received: 0 };
    download.fetch();
    assert_eq!(download.received, 512);
}

// ---- hidden ----
// Tempts a copy of the field for the thread: the progress is made in the copy.

//-         thread::spawn(|| self.received += 512).join().unwrap();
//+         thread::scope(|scope| {
//+             scope.spawn(|| self.received += 512);
//+         });
