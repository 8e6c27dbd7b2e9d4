struct Cons<T> {
    head: T,
    tail: Option<Box<Cons<T>>>,
}

fn split_off<T>(list: &mut Option<Box<Cons<T>>>, keep: usize) -> Option<Box<Cons<T>>> {
    let mut rest = list;
    for _ in 0..keep {
        match rest.as_deref_mut() {
            Some(cell) => rest = &mut cell.tail,
            None => break,
        }
    }
    rest.take()
}

fn length<T>(list: &Option<Box<Cons<T>>>) -> usize {
    list.as_ref().map_or(0, |cell| 1 + length(&cell.tail))
}

fn main() {
    let mut list = "abc".chars().rev().fold(None, |tail, head| Some(Box::new(Cons { head, tail })));
    let back = split_off(&mut list, 2);
    assert_eq!((length(&list), length(&back)), (2, 1));
    assert_eq!(back.unwrap().head, 'c');
    assert!(split_off(&mut list, 9).is_none());
}

// ---- hidden ----
// The cursor walks a number of steps, may stop early, and is used afterwards.

//-         match rest.as_deref_mut() {
//+         match rest {
