struct Size(u32, u32);

fn width(size: Size) -> u32 {
    let Size(_id, width, _height) = size;
    width
}

fn main() {
    assert_eq!(width(Size(640, 480)), 640);
}

// ---- hidden ----
// Tempts removal of the last name, when it is the first field that went.

//-     let Size(_id, width, _height) = size;
//+     let Size(width, _height) = size;
