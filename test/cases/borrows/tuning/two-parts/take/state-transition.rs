#[derive(Debug, PartialEq)]
struct Socket(u16);

#[derive(Debug, PartialEq)]
enum Link {
    Closed,
    Opening(Socket),
    Open(Socket),
}

impl Link {
    fn advance(&mut self) {
        *self = match *self {
            Link::Closed => Link::Opening(Socket(80)),
            Link::Opening(socket) => Link::Open(socket),
            Link::Open(_) => Link::Closed,
        };
    }
}

fn main() {
    let mut link = Link::Closed;
    link.advance();
    link.advance();
    assert_eq!(link, Link::Open(Socket(80)));
}

// ---- hidden ----
// The next state is built from what the present one owns.

//-         *self = match *self {
//+         *self = match std::mem::replace(self, Link::Closed) {
