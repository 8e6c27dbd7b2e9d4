fn heads<'a>(left: &'a [i32], right: &'a [i32]) -> (&'a i32, &'a i32) {
    (&left[0], &right[0])
}

fn main() {
    let kept = vec![7, 8];
    let first;
    {
        let temporary = vec![1, 2];
        let (a, b) = heads(&kept, &temporary);
        assert_eq!(*b, 1);
        first = a;
    }
    assert!(std::ptr::eq(first, &kept[0]));
}

// ---- hidden ----
// Each half of the result comes from its own argument.

//- fn heads<'a>(left: &'a [i32], right: &'a [i32]) -> (&'a i32, &'a i32) {
//+ fn heads<'a, 'b>(left: &'a [i32], right: &'b [i32]) -> (&'a i32, &'b i32) {
