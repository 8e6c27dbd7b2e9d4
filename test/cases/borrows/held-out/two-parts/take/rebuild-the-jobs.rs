struct Job {
    run: Box<dyn FnOnce() -> u32>,
    due: u32,
}

struct Scheduler {
    jobs: Vec<Job>,
    results: Vec<u32>,
}

impl Scheduler {
    fn run_due(&mut self, now: u32) {
        let (ready, waiting): (Vec<Job>, Vec<Job>) =
            self.jobs.into_iter().partition(|job| job.due <= now);
        self.jobs = waiting;
        self.results.extend(ready.into_iter().map(|job| (job.run)()));
    }
}

fn main() {
    let job = |due: u32| Job { run: Box::new(move || due * 10), due };
    let mut scheduler = Scheduler { jobs: vec![job(1), job(5), job(2)], results: vec![] };
    scheduler.run_due(2);
    assert_eq!(scheduler.results, [10, 20]);
    assert_eq!(scheduler.jobs.len(), 1);
}

// ---- hidden ----
// A field is consumed to compute its own next value.

//-             self.jobs.into_iter().partition(|job| job.due <= now);
//+             std::mem::take(&mut self.jobs).into_iter().partition(|job| job.due <= now);
