//! A small library with optional parts, as most published crates have.

#[cfg(feature = "fade")]
pub mod fade {
    pub fn out(volume: u8) -> impl Iterator<Item = u8> {
        (0..=volume).rev()
    }
}

#[cfg(feature = "shuffle")]
pub mod shuffle {
    /// Takes from both ends in turn.
    pub fn riffle<T>(songs: &mut [T]) {
        for at in 1..songs.len() {
            songs[at..].reverse();
        }
    }
}
