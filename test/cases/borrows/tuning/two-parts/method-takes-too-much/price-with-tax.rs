struct Line {
    net: u32,
    gross: u32,
}

struct Invoice {
    lines: Vec<Line>,
    tax_percent: u32,
}

impl Invoice {
    fn with_tax(&self, net: u32) -> u32 {
        net + net * self.tax_percent / 100
    }

    fn recalculate(&mut self) {
        for line in self.lines.iter_mut() {
            line.gross = self.with_tax(line.net);
        }
    }
}

#[test]
fn adds_the_tax() {
    let mut invoice = Invoice {
        lines: vec![Line { net: 100, gross: 0 }, Line { net: 50, gross: 0 }],
        tax_percent: 20,
    };
    invoice.recalculate();
    assert_eq!((invoice.lines[0].gross, invoice.lines[1].gross), (120, 60));
}

// ---- hidden ----
// A reading method is called while another field is borrowed mutably.

//-     fn with_tax(&self, net: u32) -> u32 {
//-         net + net * self.tax_percent / 100
//+     fn with_tax(tax_percent: u32, net: u32) -> u32 {
//+         net + net * tax_percent / 100

//-             line.gross = self.with_tax(line.net);
//+             line.gross = Self::with_tax(self.tax_percent, line.net);
