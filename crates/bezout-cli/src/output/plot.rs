//! The picture of a profile: the staircase of L against n/2, and below it their difference, which
//! stays visible when a long staircase has merged with the line.

use plotters::coord::Shift;
use plotters::prelude::*;

use crate::error::counted;

const SIZE: (u32, u32) = (760, 560);
/// A profile is thinned to this many columns, about one for each pixel.
const COLUMNS: usize = 660;
const STAIRS: RGBColor = RGBColor(0x1f, 0x5f, 0xbf);
const HALF: RGBColor = RGBColor(0xd9, 0x6c, 0x06);
/// A longer name would not fit in the title.
const LONGEST_RING: usize = 27;
const FONT: &str = "sans-serif";

type Point = (f64, f64);
type Drawn = Result<(), DrawingAreaErrorKind<std::io::Error>>;

/// The SVG for `length` terms whose complexity jumps to L at term j, for each (j, L).
pub fn profile_svg(ring: &str, length: usize, jumps: &[(usize, usize)]) -> Result<String, String> {
    let mut svg = String::new();
    let ring = if ring.len() <= LONGEST_RING { ring } else { "a large prime" };
    let title = format!("Linear-complexity profile of {} over {ring}", counted(length, "term"));
    draw(SVGBackend::with_string(&mut svg, SIZE).into_drawing_area(), &title, length, jumps)
        .map_err(|error| error.to_string())?;
    Ok(svg)
}

fn draw(
    page: DrawingArea<SVGBackend, Shift>,
    title: &str,
    length: usize,
    jumps: &[(usize, usize)],
) -> Drawn {
    page.fill(&WHITE)?;
    let (upper, lower) = page.margin(8, 0, 0, 0).titled(title, (FONT, 20))?.split_vertically(340);
    let end = length as f64;
    let stairs = thin(corners(length, jumps), end);
    let excess = thin(corners(length, jumps).map(|(n, l)| (n, l - n / 2.0)), end);
    let top = stairs.iter().fold(end / 2.0, |top, point| top.max(point.1));
    let reach = excess.iter().fold(1.0, |reach: f64, point| reach.max(point.1.abs()));
    let panels = [
        (upper, "linear complexity L", 0.0..top.max(1.0) * 1.05, stairs, end / 2.0, true),
        (lower, "L − n/2", -reach * 1.1..reach * 1.1, excess, 0.0, false),
    ];
    for (area, name, range, points, end_of_half, has_legend) in panels {
        let mut chart = ChartBuilder::on(&area)
            .margin(8)
            .margin_right(44)
            .x_label_area_size(42)
            .y_label_area_size(48 + 7 * length.max(1).ilog10())
            .build_cartesian_2d(0.0..end, range)?;
        chart
            .configure_mesh()
            .x_desc("terms n")
            .y_desc(name)
            .x_labels(8)
            .y_labels(7)
            .x_label_formatter(&whole)
            .y_label_formatter(&whole)
            .label_style((FONT, 15))
            .max_light_lines(0)
            .bold_line_style(BLACK.mix(0.08))
            .draw()?;
        let width = if jumps.len() > COLUMNS / 4 && !has_legend { 1 } else { 2 };
        let lines = [
            ("L", points, STAIRS.stroke_width(width)),
            ("n/2", vec![(0.0, 0.0), (end, end_of_half)], HALF.stroke_width(1)),
        ];
        for (label, points, style) in lines {
            chart
                .draw_series([PathElement::new(points, style)])?
                .label(label)
                .legend(move |(x, y)| PathElement::new([(x, y), (x + 20, y)], style));
        }
        if has_legend {
            chart
                .configure_series_labels()
                .position(SeriesLabelPosition::UpperLeft)
                .label_font((FONT, 16))
                .draw()?;
        }
    }
    page.present()
}

/// Labels only whole numbers.
fn whole(value: &f64) -> String {
    let rounded = value.round();
    if (value - rounded).abs() < 1e-6 { (rounded as i64).to_string() } else { String::new() }
}

/// The corners of the staircase.
fn corners(length: usize, jumps: &[(usize, usize)]) -> impl Iterator<Item = Point> {
    let before = std::iter::once(0).chain(jumps.iter().map(|jump| jump.1));
    let risers = jumps.iter().zip(before).flat_map(|(&(j, l), before)| [(j, before), (j, l)]);
    let end = (length, jumps.last().map_or(0, |jump| jump.1));
    [(0, 0)].into_iter().chain(risers).chain([end]).map(|(n, l)| (n as f64, l as f64))
}

/// Keeps the first, lowest, highest and last point of each column, so that no spike is lost.
fn thin(points: impl Iterator<Item = Point>, end: f64) -> Vec<Point> {
    let column = |point: Point| (point.0 / end * COLUMNS as f64) as usize;
    let mut points = points.enumerate().peekable();
    let mut kept = Vec::new();
    while let Some(first) = points.next() {
        let [mut lowest, mut highest, mut last] = [first; 3];
        while let Some(next) = points.next_if(|next| column(next.1) == column(first.1)) {
            lowest = if next.1.1 < lowest.1.1 { next } else { lowest };
            highest = if next.1.1 > highest.1.1 { next } else { highest };
            last = next;
        }
        let mut four = [first, lowest, highest, last];
        four.sort_by_key(|(order, _)| *order);
        kept.extend(four.map(|(_, point)| point));
    }
    kept.dedup();
    kept
}
