use std::thread;

fn main() {
    let mut image = vec![0u8; 6];
    let mut painters = vec![];
    for (number, row) in image.chunks_mut(3).enumerate() {
        painters.push(thread::spawn(move || row.fill(number as u8 + 1)));
    }
    for painter in painters {
        painter.join().unwrap();
    }
    assert_eq!(image, [1, 1, 1, 2, 2, 2]);
}

// ---- hidden ----
// Threads write into the rows of a local image.

//-     let mut painters = vec![];
//-     for (number, row) in image.chunks_mut(3).enumerate() {
//-         painters.push(thread::spawn(move || row.fill(number as u8 + 1)));
//-     }
//-     for painter in painters {
//-         painter.join().unwrap();
//-     }
//+     thread::scope(|scope| {
//+         let mut painters = vec![];
//+         for (number, row) in image.chunks_mut(3).enumerate() {
//+             painters.push(scope.spawn(move || row.fill(number as u8 + 1)));
//+         }
//+         for painter in painters {
//+             painter.join().unwrap();
//+         }
//+     });
