const HEADER: usize = 2;

fn seal(header: &mut [u8], body: &[u8]) {
    header[0] = body.len() as u8;
    header[1] = body.iter().fold(0, |sum, byte| sum ^ byte);
}

fn frame(payload: &[u8]) -> Vec<u8> {
    let mut buffer = vec![0; HEADER];
    buffer.extend_from_slice(payload);
    seal(&mut buffer[..HEADER], &buffer[HEADER..]);
    buffer
}

#[test]
fn frames_a_payload() {
    assert_eq!(frame(&[1, 2, 4]), [3, 7, 1, 2, 4]);
}

// ---- hidden ----
// The header is written from the body of the same buffer.

//-     seal(&mut buffer[..HEADER], &buffer[HEADER..]);
//+     let (header, body) = buffer.split_at_mut(HEADER);
//+     seal(header, body);
