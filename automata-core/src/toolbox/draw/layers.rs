//! Places the nodes of a drawing in columns, for the formats that need positions and no Graphviz.
//!
//! A node stands one column after the last that leads to it, leaving out the arrows that close cycles.
//! It stands level with those nodes, as far as its neighbours in the column allow.

use super::drawing::Drawing;

#[derive(Clone, Copy, Default)]
pub(crate) struct Place {
    pub(crate) column: usize,
    /// From 0 at the top. The nodes of a column are at least 1 apart.
    pub(crate) row: f64,
}

pub(crate) fn places(drawing: &Drawing) -> Vec<Place> {
    let mut targets = vec![Vec::new(); drawing.nodes.len()];
    drawing.arrows.iter().for_each(|arrow| targets[arrow.from as usize].push(arrow.to as usize));
    let order = reverse_postorder(drawing, &targets);
    let mut ranks = vec![0; order.len()];
    order.iter().enumerate().for_each(|(rank, &node)| ranks[node] = rank);
    let (mut places, mut sources) =
        (vec![Place::default(); order.len()], vec![Vec::new(); order.len()]);
    for &node in &order {
        for &target in targets[node].iter().filter(|&&target| ranks[target] > ranks[node]) {
            places[target].column = places[target].column.max(places[node].column + 1);
            sources[target].push(node);
        }
    }
    let mut nodes: Vec<(usize, usize)> = places.iter().map(|place| place.column).zip(0..).collect();
    nodes.sort_unstable();
    for column in nodes.chunk_by(|a, b| a.0 == b.0) {
        let wish = |node: usize| mean(sources[node].iter().map(|&source| places[source].row));
        let mut wishes: Vec<(f64, usize)> =
            column.iter().map(|&(_, node)| (wish(node), node)).collect();
        wishes.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut above = f64::NEG_INFINITY;
        for &(wish, node) in &wishes {
            above = wish.max(above + 1.0);
            places[node].row = above;
        }
        let drift = mean(wishes.iter().map(|&(wish, node)| places[node].row - wish));
        wishes.iter().for_each(|&(_, node)| places[node].row -= drift);
    }
    let top = places.iter().map(|place| place.row).fold(0.0, f64::min);
    places.iter_mut().for_each(|place| place.row -= top);
    places
}

fn mean(values: impl ExactSizeIterator<Item = f64>) -> f64 {
    let count = values.len().max(1);
    values.sum::<f64>() / count as f64
}

/// The nodes in an order in which only the arrows that close cycles lead backward.
fn reverse_postorder(drawing: &Drawing, targets: &[Vec<usize>]) -> Vec<usize> {
    let (mut is_seen, mut order) = (vec![false; targets.len()], Vec::new());
    let roots: Vec<usize> =
        drawing.starts.iter().map(|start| start.0 as usize).chain(0..targets.len()).collect();
    for root in roots {
        let (mut open, first) = (Vec::new(), order.len());
        open.extend(
            (!std::mem::replace(&mut is_seen[root], true)).then(|| (root, targets[root].iter())),
        );
        while let Some((node, rest)) = open.last_mut() {
            match rest.find(|&&target| !is_seen[target]) {
                Some(&target) => {
                    is_seen[target] = true;
                    open.push((target, targets[target].iter()));
                }
                None => {
                    order.push(*node);
                    open.pop();
                }
            }
        }
        // What no start leads to comes after all that one does.
        order[first..].reverse();
    }
    order
}
