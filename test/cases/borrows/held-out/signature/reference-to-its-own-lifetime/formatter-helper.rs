use std::fmt;

struct Matrix(Vec<Vec<i32>>);

fn write_row<'f>(f: &'f mut fmt::Formatter<'f>, row: &[i32]) -> fmt::Result {
    for cell in row {
        write!(f, "{cell:>3}")?;
    }
    writeln!(f)
}

impl fmt::Display for Matrix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for row in &self.0 {
            write_row(f, row)?;
        }
        Ok(())
    }
}

fn main() {
    assert_eq!(Matrix(vec![vec![1, 20], vec![3, 4]]).to_string(), "  1 20\n  3  4\n");
}

// ---- hidden ----
// A helper ties the formatter's reference to the formatter's own lifetime.

//- fn write_row<'f>(f: &'f mut fmt::Formatter<'f>, row: &[i32]) -> fmt::Result {
//+ fn write_row<'f>(f: &mut fmt::Formatter<'f>, row: &[i32]) -> fmt::Result {
