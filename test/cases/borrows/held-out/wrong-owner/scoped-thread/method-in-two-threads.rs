use std::thread;

struct Corpus {
    text: String,
}

impl Corpus {
    fn words(&self) -> usize {
        self.text.split_whitespace().count()
    }

    fn lines(&self) -> usize {
        self.text.lines().count()
    }

    fn statistics(&self) -> (usize, usize) {
        let words = thread::spawn(|| self.words());
        let lines = thread::spawn(|| self.lines());
        (words.join().unwrap(), lines.join().unwrap())
    }
}

#[test]
fn counts_both() {
    assert_eq!(Corpus { text: "a b\nc".into() }.statistics(), (3, 2));
}

// ---- hidden ----
// Two threads call methods of `&self`.

//-         let words = thread::spawn(|| self.words());
//-         let lines = thread::spawn(|| self.lines());
//-         (words.join().unwrap(), lines.join().unwrap())
//+         thread::scope(|scope| {
//+             let words = scope.spawn(|| self.words());
//+             let lines = scope.spawn(|| self.lines());
//+             (words.join().unwrap(), lines.join().unwrap())
//+         })
