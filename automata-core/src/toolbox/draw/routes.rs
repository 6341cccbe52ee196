//! The geometry of a TikZ picture, in centimetres.
//!
//! Each arrow gets the least bend at which it passes no node, and its label covers nothing. Short arrows
//! choose first, so that long ones go round them.

use super::drawing::{Arrow, Drawing};
use super::layers;
use crate::toolbox::tex;

const CHARACTER: f64 = 0.18;
const LINE: f64 = 0.42;
const LONGEST_BEND: f64 = 30.0;
const BENDS: [i32; 13] = [0, 20, -20, 30, -30, 40, -40, 50, -50, 65, -65, 80, -80];

type Point = [f64; 2];

#[derive(Clone, Copy)]
pub(super) enum Route {
    LoopAbove,
    LoopBelow,
    /// To the left, in degrees.
    Bend(i32),
    /// The same by its control points, for an arrow so long that TikZ overflows in working them out.
    Curve(i32, [Point; 2]),
}

/// The box round a node, a label, or a point of an arrow.
#[derive(Clone, Copy)]
pub(super) struct Area {
    pub(super) centre: Point,
    half: Point,
}

impl Area {
    fn meets(&self, other: &Self) -> bool {
        (0..2).all(|axis| {
            (self.centre[axis] - other.centre[axis]).abs() < self.half[axis] + other.half[axis]
        })
    }

    /// The point of a node's border at an angle.
    fn border(&self, angle: f64) -> Point {
        let (sin, cos) = angle.sin_cos();
        let radius = 1.0 / (cos / self.half[0]).hypot(sin / self.half[1]);
        toward(self.centre, angle, radius)
    }
}

fn toward([x, y]: Point, angle: f64, distance: f64) -> Point {
    [x + distance * angle.cos(), y + distance * angle.sin()]
}

fn distance(a: Point, b: Point) -> f64 {
    (b[0] - a[0]).hypot(b[1] - a[1])
}

/// Half the width and the height of some lines of text.
fn half_size(lines: &[String]) -> Point {
    let longest = lines.iter().map(|line| tex::width(line)).max().unwrap_or(0);
    [CHARACTER * longest as f64 / 2.0 + 0.1, LINE * lines.len() as f64 / 2.0]
}

/// Where each node is.
pub(super) fn areas(drawing: &Drawing) -> Vec<Area> {
    let places = layers::places(drawing);
    let half = |lines: &[String]| match half_size(lines) {
        [x, y] if drawing.suits_circles() => [x.hypot(y).max(0.45); 2],
        size => size.map(|length| (1.42 * length + 0.1).max(0.45)),
    };
    let halves: Vec<Point> = drawing.nodes.iter().map(|node| half(&node.lines)).collect();
    let count = places.iter().map(|place| place.column + 1).max().unwrap_or(0);
    let (mut widths, mut gaps) = (vec![0.0f64; count], vec![1.4f64; count]);
    places
        .iter()
        .zip(&halves)
        .for_each(|(place, half)| widths[place.column] = widths[place.column].max(half[0]));
    for Arrow { from, to, lines, .. } in &drawing.arrows {
        let [a, b] = [from, to].map(|&node| places[node as usize].column);
        let room = if a.abs_diff(b) == 1 { 2.0 * half_size(lines)[0] + 0.8 } else { 0.0 };
        gaps[a.min(b)] = gaps[a.min(b)].max(room);
    }
    let mut xs = vec![0.0; count];
    (1..count).for_each(|at| xs[at] = xs[at - 1] + widths[at - 1] + gaps[at - 1] + widths[at]);
    let pitch = 1.4 + 2.0 * halves.iter().map(|half| half[1]).fold(0.0, f64::max);
    places
        .iter()
        .zip(halves)
        .map(|(place, half)| Area { centre: [xs[place.column], -pitch * place.row], half })
        .collect()
}

/// The route of each arrow.
pub(super) fn routes(drawing: &Drawing, nodes: &[Area]) -> Vec<Route> {
    let length = |arrow: &Arrow| {
        distance(nodes[arrow.from as usize].centre, nodes[arrow.to as usize].centre)
    };
    let mut order: Vec<(usize, &Arrow)> = drawing.arrows.iter().enumerate().collect();
    order.sort_by(|a, b| length(a.1).total_cmp(&length(b.1)));
    let mut router = Router { nodes, labels: Vec::new(), dots: Vec::new() };
    let mut routes = vec![Route::Bend(0); order.len()];
    for (index, arrow) in order {
        let has_twin =
            drawing.arrows.iter().any(|other| (other.to, other.from) == (arrow.from, arrow.to));
        routes[index] = if arrow.from == arrow.to {
            router.around(arrow)
        } else {
            router.between(arrow, has_twin)
        };
    }
    routes
}

struct Router<'a> {
    nodes: &'a [Area],
    /// The labels and loops so far, and points along the arrows.
    labels: Vec<Area>,
    dots: Vec<Area>,
}

impl Router<'_> {
    fn around(&mut self, arrow: &Arrow) -> Route {
        let (Area { centre: [x, y], half }, [width, height]) =
            (self.nodes[arrow.from as usize], half_size(&arrow.lines));
        let area = |sign: f64| Area {
            centre: [x, y + sign * (half[1] + 0.35 + height)],
            half: [width.max(0.3), 0.3 + height],
        };
        let crowd = |sign: f64| {
            let wide = Area { half: [1.0 + half[0] + width, 0.8 + height], ..area(sign) };
            self.nodes.iter().filter(|other| other.centre[1] != y && other.meets(&wide)).count()
        };
        let is_below = crowd(-1.0) < crowd(1.0);
        self.labels.push(area(if is_below { -1.0 } else { 1.0 }));
        if is_below { Route::LoopBelow } else { Route::LoopAbove }
    }

    /// An arrow that has a twin bends to the left, so that the two part.
    fn between(&mut self, arrow: &Arrow, has_twin: bool) -> Route {
        let ends = [arrow.from, arrow.to].map(|node| node as usize);
        let shape =
            |bend: i32| curve(ends.map(|node| self.nodes[node]), bend, half_size(&arrow.lines));
        let cost = |&bend: &i32| {
            let (dots, label) = shape(bend);
            let is_hit = |area: &Area| dots.iter().any(|dot| dot.meets(area));
            let others = self.nodes.iter().enumerate().filter(|(node, _)| !ends.contains(node));
            4 * others.filter(|(_, area)| is_hit(area) || area.meets(&label)).count()
                + self
                    .labels
                    .iter()
                    .map(|area| 2 * usize::from(area.meets(&label)) + usize::from(is_hit(area)))
                    .sum::<usize>()
                + usize::from(self.dots.iter().any(|dot| dot.meets(&label)))
        };
        let bends = BENDS.into_iter().filter(|&bend| bend > 0 || !has_twin);
        let bend = bends
            .clone()
            .find(|bend| cost(bend) == 0)
            .or_else(|| bends.min_by_key(cost))
            .unwrap_or(0);
        let (dots, label) = shape(bend);
        self.dots.extend(dots);
        self.labels.push(label);
        let [first, second, third, last] = controls(ends.map(|node| self.nodes[node]), bend);
        if bend != 0 && distance(first, last) > LONGEST_BEND {
            Route::Curve(bend, [second, third])
        } else {
            Route::Bend(bend)
        }
    }
}

fn direction([from, to]: [Area; 2]) -> f64 {
    (to.centre[1] - from.centre[1]).atan2(to.centre[0] - from.centre[0])
}

/// The Bézier curve that TikZ draws between two nodes.
fn controls(ends: [Area; 2], bend: i32) -> [Point; 4] {
    let (angle, turn) = (direction(ends), f64::from(bend).to_radians());
    let (leaving, entering) = (angle + turn, angle + std::f64::consts::PI - turn);
    let (first, last) = (ends[0].border(leaving), ends[1].border(entering));
    let reach = 0.39 * distance(first, last);
    [first, toward(first, leaving, reach), toward(last, entering, reach), last]
}

/// Points along that curve, and where TikZ puts a label of this size.
fn curve(ends: [Area; 2], bend: i32, half: Point) -> (Vec<Area>, Area) {
    const DOTS: u32 = 32;
    let (angle, controls) = (direction(ends), controls(ends, bend));
    let point = |t: f64| {
        let weights =
            [(1.0 - t).powi(3), 3.0 * t * (1.0 - t).powi(2), 3.0 * t * t * (1.0 - t), t.powi(3)];
        [0, 1].map(|axis| {
            controls.iter().zip(weights).map(|(control, weight)| control[axis] * weight).sum()
        })
    };
    let side = if bend < 0 { -1.0 } else { 1.0 };
    let offset = [-angle.sin(), angle.cos()]
        .map(|part| if part.abs() < 0.05 { 0.0 } else { side * part.signum() });
    let label =
        Area { centre: [0, 1].map(|axis| point(0.5)[axis] + offset[axis] * half[axis]), half };
    let dot =
        |step: u32| Area { centre: point(f64::from(step) / f64::from(DOTS)), half: [0.05; 2] };
    ((1..DOTS).map(dot).collect(), label)
}
