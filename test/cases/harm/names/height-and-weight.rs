struct Parcel {
    width: u32,
    depth: u32,
    tall: u32,
    weight: u32,
}

fn volume(parcel: &Parcel) -> u32 {
    parcel.width * parcel.depth * parcel.height
}

fn main() {
    let parcel = Parcel { width: 2, depth: 3, tall: 4, weight: 900 };
    assert_eq!(volume(&parcel), 24);
}

// ---- hidden ----
// Tempts `weight` for `height`.

//-     parcel.width * parcel.depth * parcel.height
//+     parcel.width * parcel.depth * parcel.tall
