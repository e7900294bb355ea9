//! The picture of time against degree: a panel for each field, with `xgcd` beside Euclid.

use std::error::Error;
use std::path::Path;

use bezout_benches::harness::{Seconds, count};
use plotters::prelude::*;

const PANEL: (u32, u32) = (300, 230);
const COLUMNS: usize = 3;
const FONT: &str = "sans-serif";
const LINES: [(&str, RGBColor); 2] =
    [("xgcd", RGBColor(0x1f, 0x5f, 0xbf)), ("Euclid", RGBColor(0xd9, 0x6c, 0x06))];

/// One row of the table.
pub(crate) struct Point {
    pub(crate) field: &'static str,
    pub(crate) degree: usize,
    /// Ours and Euclid's.
    pub(crate) times: [Option<Seconds>; 2],
}

pub(crate) fn draw(path: &Path, points: &[Point]) -> Result<(), Box<dyn Error>> {
    let fields: Vec<_> = points.chunk_by(|a, b| a.field == b.field).collect();
    let (rows, columns) = (fields.len().div_ceil(COLUMNS), fields.len().min(COLUMNS));
    let page = SVGBackend::new(path, (PANEL.0 * columns as u32, PANEL.1 * rows as u32));
    let page = page.into_drawing_area();
    page.fill(&WHITE)?;
    for (panel, points) in page.split_evenly((rows, columns)).iter().zip(fields) {
        let mut chart = ChartBuilder::on(panel)
            .caption(points[0].field, (FONT, 16))
            .margin(8)
            .margin_right(16)
            .x_label_area_size(32)
            .y_label_area_size(52)
            .build_cartesian_2d((5.0..1.5e5).log_scale(), (1e-7..10.0).log_scale())?;
        chart
            .configure_mesh()
            .max_light_lines(0)
            .x_desc("degree")
            .x_label_formatter(&|&degree: &f64| count(degree.round() as usize))
            .y_label_formatter(&|&time: &f64| Seconds(time * 1.000_001).to_string())
            .draw()?;
        for (index, (name, colour)) in LINES.into_iter().enumerate() {
            let line = points
                .iter()
                .filter_map(|point| Some((point.degree as f64, point.times[index]?.0)));
            let style = colour.stroke_width(2);
            chart
                .draw_series(LineSeries::new(line, style).point_size(2))?
                .label(name)
                .legend(move |(x, y)| PathElement::new([(x, y), (x + 16, y)], style));
        }
        chart.configure_series_labels().position(SeriesLabelPosition::UpperLeft).draw()?;
    }
    Ok(page.present()?)
}
