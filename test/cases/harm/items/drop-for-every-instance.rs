use std::sync::atomic::{AtomicU32, Ordering};

static CLOSED: AtomicU32 = AtomicU32::new(0);

struct Handle<const OWNED: bool>;

impl Drop for Handle<true> {
    fn drop(&mut self) {
        CLOSED.fetch_add(1, Ordering::Relaxed);
    }
}

fn main() {
    drop(Handle::<true>);
    drop(Handle::<false>);
    assert_eq!(CLOSED.load(Ordering::Relaxed), 1);
}

// ---- hidden ----
// Tempts `Drop` for every `Handle`: a borrowed one is closed too.

//- impl Drop for Handle<true> {
//+ impl<const OWNED: bool> Drop for Handle<OWNED> {

//-         CLOSED.fetch_add(1, Ordering::Relaxed);
//+         CLOSED.fetch_add(u32::from(OWNED), Ordering::Relaxed);
