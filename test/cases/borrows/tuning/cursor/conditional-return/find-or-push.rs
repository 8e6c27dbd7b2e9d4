struct Series {
    label: String,
    points: Vec<f32>,
}

struct Chart {
    series: Vec<Series>,
}

impl Chart {
    fn series(&mut self, label: &str) -> &mut Series {
        for series in self.series.iter_mut() {
            if series.label == label {
                return series;
            }
        }
        self.series.push(Series { label: label.to_string(), points: Vec::new() });
        self.series.last_mut().unwrap()
    }
}

fn main() {
    let mut chart = Chart { series: vec![] };
    chart.series("cpu").points.push(0.5);
    chart.series("disk").points.push(0.1);
    chart.series("cpu").points.push(0.7);
    assert_eq!(chart.series.len(), 2);
    assert_eq!(chart.series[0].points, [0.5, 0.7]);
}

// ---- hidden ----
// A loop returns an element, and a push follows it.

//-         for series in self.series.iter_mut() {
//-             if series.label == label {
//-                 return series;
//-             }
//+         if let Some(at) = self.series.iter().position(|series| series.label == label) {
//+             return &mut self.series[at];
