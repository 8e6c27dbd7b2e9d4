use std::thread;

fn square_all(numbers: &mut [u64]) {
    numbers.iter_mut().for_each(|number| *number *= *number);
}

fn main() {
    let mut numbers = vec![1, 2, 3, 4, 5];
    let middle = numbers.len() / 2;
    thread::scope(|scope| {
        scope.spawn(|| square_all(&mut numbers[..middle]));
        scope.spawn(|| square_all(&mut numbers[middle..]));
    });
    assert_eq!(numbers, [1, 4, 9, 16, 25]);
}

// ---- hidden ----
// Two scoped threads each take half of one vector.

//-     let middle = numbers.len() / 2;
//+     let middle = numbers.len() / 2;
//+     let (low, high) = numbers.split_at_mut(middle);

//-         scope.spawn(|| square_all(&mut numbers[..middle]));
//-         scope.spawn(|| square_all(&mut numbers[middle..]));
//+         scope.spawn(|| square_all(low));
//+         scope.spawn(|| square_all(high));
