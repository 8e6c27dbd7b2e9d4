struct Stage {
    gain: i32,
    next: Option<Box<Stage>>,
}

struct Pipeline {
    first: Option<Box<Stage>>,
}

impl Pipeline {
    fn amplify(&mut self, factor: i32) {
        let mut stage = self.first;
        while let Some(mut current) = stage {
            current.gain *= factor;
            stage = current.next;
        }
    }
}

fn main() {
    let last = Stage { gain: 5, next: None };
    let mut pipeline =
        Pipeline { first: Some(Box::new(Stage { gain: 2, next: Some(Box::new(last)) })) };
    pipeline.amplify(3);
    let first = pipeline.first.unwrap();
    assert_eq!((first.gain, first.next.unwrap().gain), (6, 15));
}

// ---- hidden ----
// The cursor takes each box by value where it should borrow it.

//-         let mut stage = self.first;
//-         while let Some(mut current) = stage {
//+         let mut stage = self.first.as_mut();
//+         while let Some(current) = stage {

//-             stage = current.next;
//+             stage = current.next.as_mut();
