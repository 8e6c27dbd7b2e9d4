fn open_chunk(chunks: &mut Vec<Vec<u8>>, size: usize) -> &mut Vec<u8> {
    if let Some(last) = chunks.last_mut() {
        if last.len() < size {
            return last;
        }
    }
    chunks.push(Vec::with_capacity(size));
    chunks.last_mut().unwrap()
}

fn main() {
    let mut chunks = Vec::new();
    for byte in 1..=5 {
        open_chunk(&mut chunks, 2).push(byte);
    }
    assert_eq!(chunks, [vec![1, 2], vec![3, 4], vec![5]]);
}

// ---- hidden ----
// The last chunk is returned if it has room, or else a new one.

//-     if let Some(last) = chunks.last_mut() {
//-         if last.len() < size {
//-             return last;
//-         }
//+     if !chunks.last().is_some_and(|last| last.len() < size) {
//+         chunks.push(Vec::with_capacity(size));

//-     chunks.push(Vec::with_capacity(size));
