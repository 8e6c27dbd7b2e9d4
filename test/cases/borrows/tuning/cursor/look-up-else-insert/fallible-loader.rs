use std::collections::HashMap;
use std::num::ParseIntError;

struct Numbers {
    parsed: HashMap<String, Vec<i32>>,
    misses: usize,
}

impl Numbers {
    fn get(&mut self, text: &str) -> Result<&[i32], ParseIntError> {
        if let Some(numbers) = self.parsed.get(text) {
            return Ok(numbers);
        }
        self.misses += 1;
        let numbers = text.split(',').map(str::parse).collect::<Result<Vec<_>, _>>()?;
        Ok(self.parsed.entry(text.to_owned()).or_insert(numbers))
    }
}

fn main() {
    let mut numbers = Numbers { parsed: HashMap::new(), misses: 0 };
    assert_eq!(numbers.get("1,2").unwrap(), [1, 2]);
    assert!(numbers.get("x").is_err());
    assert!(numbers.get("1,2").is_ok());
    assert_eq!((numbers.misses, numbers.parsed.len()), (2, 1));
}

// ---- hidden ----
// The loader can fail between the lookup and the insertion.

//-         if let Some(numbers) = self.parsed.get(text) {
//-             return Ok(numbers);
//+         if self.parsed.contains_key(text) {
//+             return Ok(&self.parsed[text]);
