fn closest(prices: &[u32], budget: u32) -> Option<u32> {
    let mut best = None;
    for &price in prices {
        if price == budget {
            return Some(price);
        }
        if price < budget {
            best = best.max(Some(price));
        }
    }
}

fn main() {
    assert_eq!(closest(&[3, 8, 20], 10), Some(8));
}

// ---- hidden ----
// Tempts `None` at the end, where the best item so far should be returned.

//-         }
//-     }
//+         }
//+     }
//+     best
