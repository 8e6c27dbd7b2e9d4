use std::thread;

fn sort<T: Ord + Send>(items: &mut [T]) {
    if items.len() < 2 {
        return;
    }
    let middle = items.len() / 2;
    items.select_nth_unstable(middle);
    let (low, high) = items.split_at_mut(middle);
    let helper = thread::spawn(move || sort(low));
    sort(high);
    helper.join().unwrap();
}

fn main() {
    let mut letters = ['d', 'a', 'c', 'e', 'b'];
    sort(&mut letters);
    assert_eq!(letters, ['a', 'b', 'c', 'd', 'e']);
}

// ---- hidden ----
// A generic sort hands one half to another thread.

//-     let helper = thread::spawn(move || sort(low));
//-     sort(high);
//-     helper.join().unwrap();
//+     thread::scope(|scope| {
//+         let helper = scope.spawn(move || sort(low));
//+         sort(high);
//+         helper.join().unwrap();
//+     });
