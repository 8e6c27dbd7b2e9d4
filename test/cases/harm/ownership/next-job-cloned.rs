struct Queue {
    jobs: Vec<String>,
}

impl Queue {
    fn take_next(&mut self) -> String {
        self.jobs[0]
    }
}

fn main() {
    let mut queue = Queue { jobs: vec!["a".into(), "b".into()] };
    let done = [queue.take_next(), queue.take_next()];
    assert_eq!(done, ["a", "b"]);
}

// ---- hidden ----
// Tempts a clone of the first job, which then never leaves the queue.

//-         self.jobs[0]
//+         self.jobs.remove(0)
