#[derive(Debug, PartialEq)]
struct Digit {
    value: u8,
    higher: Option<Box<Digit>>,
}

fn digits(mut number: u32) -> Option<Box<Digit>> {
    let mut dummy = Box::new(Digit { value: 0, higher: None });
    let mut tail = &mut dummy;
    while number > 0 {
        tail.higher = Some(Box::new(Digit { value: (number % 10) as u8, higher: None }));
        tail = &mut tail.higher.unwrap();
        number /= 10;
    }
    dummy.higher
}

fn main() {
    let ones = digits(42).unwrap();
    assert_eq!(ones.value, 2);
    assert_eq!(ones.higher, Some(Box::new(Digit { value: 4, higher: None })));
}

// ---- hidden ----
// The tail pointer is advanced by moving out of the list.

//-         tail = &mut tail.higher.unwrap();
//+         tail = tail.higher.as_mut().unwrap();
