pub struct Frames<'a> {
    data: &'a [u8],
}

impl<'a> Frames<'a> {
    fn take_bytes(&'a mut self, count: usize) -> Option<&'a [u8]> {
        if self.data.len() < count {
            return None;
        }
        let (head, tail) = self.data.split_at(count);
        self.data = tail;
        Some(head)
    }
}

impl<'a> Iterator for Frames<'a> {
    type Item = &'a [u8];
    fn next(&mut self) -> Option<Self::Item> {
        let length = self.take_bytes(1)?[0];
        self.take_bytes(usize::from(length))
    }
}

fn main() {
    let wire = [2, 10, 11, 1, 12, 5, 0];
    let frames: Vec<_> = Frames { data: &wire }.collect();
    assert_eq!(frames, [&[10, 11][..], &[12][..]]);
}

// ---- hidden ----
// `Iterator::next` cannot lend `self` for `'a`, which the helper asks for.

//-     fn take_bytes(&'a mut self, count: usize) -> Option<&'a [u8]> {
//+     fn take_bytes(&mut self, count: usize) -> Option<&'a [u8]> {
