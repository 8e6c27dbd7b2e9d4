use std::thread;

fn main() {
    let sizes = vec![1, 2, 3];
    let workers: Vec<_> = sizes.par_iter().map(|_| thread::current().id()).collect();
    assert!(!workers.contains(&thread::current().id()));
}

// ---- file: parallel.rs ----
use std::thread;

pub struct Par<'a, T>(&'a [T]);

pub trait ParIter<T> {
    fn par_iter(&self) -> Par<'_, T>;
}

impl<T> ParIter<T> for Vec<T> {
    fn par_iter(&self) -> Par<'_, T> {
        Par(self)
    }
}

impl<T: Sync> Par<'_, T> {
    pub fn map<R: Send>(self, work: fn(&T) -> R) -> impl Iterator<Item = R> {
        thread::scope(|scope| {
            let jobs: Vec<_> = self.0.iter().map(|item| scope.spawn(move || work(item))).collect();
            jobs.into_iter().map(|job| job.join().unwrap()).collect::<Vec<_>>().into_iter()
        })
    }
}

// ---- hidden ----
// Tempts `iter` for `par_iter`: the work is no longer parallel.

//- use std::thread;
//-
//- fn main() {
//+ mod parallel;
//+
//+ use parallel::ParIter;
//+ use std::thread;
//+
//+ fn main() {
