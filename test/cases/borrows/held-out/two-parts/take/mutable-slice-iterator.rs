struct EveryOther<'a, T> {
    rest: &'a mut [T],
}

impl<'a, T> Iterator for EveryOther<'a, T> {
    type Item = &'a mut T;
    fn next(&mut self) -> Option<&'a mut T> {
        let (first, rest) = self.rest.split_first_mut()?;
        let skip = rest.len().min(1);
        self.rest = &mut rest[skip..];
        Some(first)
    }
}

fn main() {
    let mut numbers = [1, 2, 3, 4, 5];
    for number in (EveryOther { rest: &mut numbers }) {
        *number = 0;
    }
    assert_eq!(numbers, [0, 2, 0, 4, 0]);
}

// ---- hidden ----
// An iterator splits the mutable slice that it holds behind `&mut self`.

//-         let (first, rest) = self.rest.split_first_mut()?;
//+         let (first, rest) = std::mem::take(&mut self.rest).split_first_mut()?;
