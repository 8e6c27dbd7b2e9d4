use std::ops::Add;

fn fibonacci<'a, T>(mut a: T, mut b: T, steps: u32) -> T
where
    T: 'a,
    &'a T: Add<&'a T, Output = T>,
{
    for _ in 0..steps {
        let next = &a + &b;
        a = b;
        b = next;
    }
    a
}

fn main() {
    assert_eq!(fibonacci::<u64>(0, 1, 10), 55);
    assert_eq!(fibonacci::<f64>(0.5, 0.5, 3), 1.5);
}

// ---- hidden ----
// The operator's bound is for one outside lifetime, and is used on locals.

//- fn fibonacci<'a, T>(mut a: T, mut b: T, steps: u32) -> T
//+ fn fibonacci<T>(mut a: T, mut b: T, steps: u32) -> T

//-     T: 'a,
//-     &'a T: Add<&'a T, Output = T>,
//+     for<'a> &'a T: Add<&'a T, Output = T>,
