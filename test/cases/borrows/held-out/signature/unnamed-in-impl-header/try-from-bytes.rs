struct Packet<'p> {
    kind: u8,
    payload: &'p [u8],
}

#[derive(Debug, PartialEq)]
struct Empty;

impl TryFrom<&[u8]> for Packet<'_> {
    type Error = Empty;
    fn try_from(bytes: &[u8]) -> Result<Self, Empty> {
        let (kind, payload) = bytes.split_first().ok_or(Empty)?;
        Ok(Self { kind: *kind, payload })
    }
}

fn main() {
    let bytes = vec![7, 1, 2];
    let packet = Packet::try_from(bytes.as_slice()).unwrap();
    assert_eq!((packet.kind, packet.payload), (7, &[1, 2][..]));
    assert!(Packet::try_from(&bytes[..0]).is_err());
}

// ---- hidden ----
// A `TryFrom` impl leaves out both lifetimes.

//- impl TryFrom<&[u8]> for Packet<'_> {
//+ impl<'p> TryFrom<&'p [u8]> for Packet<'p> {

//-     fn try_from(bytes: &[u8]) -> Result<Self, Empty> {
//+     fn try_from(bytes: &'p [u8]) -> Result<Self, Empty> {
