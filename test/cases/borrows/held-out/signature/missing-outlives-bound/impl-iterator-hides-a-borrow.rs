pub struct Bitmap {
    words: Vec<u8>,
}

impl Bitmap {
    pub fn ones(&self) -> impl Iterator<Item = usize> {
        (0..self.words.len() * 8).filter(move |bit| self.words[bit / 8] >> (bit % 8) & 1 == 1)
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn lists_the_set_bits() {
        let bitmap = super::Bitmap { words: vec![0b101, 1] };
        assert_eq!(bitmap.ones().collect::<Vec<_>>(), [0, 2, 8]);
    }
}

// ---- hidden ----
// The `impl Iterator` captures a lifetime that it does not name.

//-     pub fn ones(&self) -> impl Iterator<Item = usize> {
//+     pub fn ones(&self) -> impl Iterator<Item = usize> + '_ {
