struct Reader<'a> {
    bytes: &'a [u8],
    offset: usize,
}

fn read_u16<'a>(reader: &'a mut Reader<'a>) -> u16 {
    let pair = [reader.bytes[reader.offset], reader.bytes[reader.offset + 1]];
    reader.offset += 2;
    u16::from_be_bytes(pair)
}

fn main() {
    let packet = [0, 80, 1, 0];
    let mut reader = Reader { bytes: &packet, offset: 0 };
    let port = read_u16(&mut reader);
    let length = read_u16(&mut reader);
    assert_eq!((port, length, reader.offset), (80, 256, 4));
}

// ---- hidden ----
// `&'a mut Reader<'a>` borrows the reader for all of its life.

//- fn read_u16<'a>(reader: &'a mut Reader<'a>) -> u16 {
//+ fn read_u16<'a>(reader: &mut Reader<'a>) -> u16 {
