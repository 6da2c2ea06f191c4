//! The dots planner against a plain search over whole spans.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use fastrand::Rng;
use serial_display::Canvas;
use serial_display::model::NoritakeModel;

use crate::{Rig, sister};

sister!(Narrow: 6 x 2, 42 dots, dot unit true);

const HEADER: usize = 13;

/// The cheapest images side by side, each of one of the `heights`, given as a mask.
fn side_by_side(changes: &[u16], heights: &[u16]) -> Vec<Vec<usize>> {
    let width = changes.len();
    // least[start][end] covers the columns from start up to end.
    let mut least = vec![vec![0; width + 1]; width + 1];
    for start in (0..width).rev() {
        let ends = (start + 1..=width).map(|end| {
            let mut best = if changes[start] == 0 {
                least[start + 1][end]
            } else {
                usize::MAX
            };
            let mut dots = 0;
            for next in start + 1..=end {
                dots |= changes[next - 1];
                for height in heights.iter().filter(|&height| dots & !height == 0) {
                    best = best.min(
                        HEADER
                            + (next - start) * height.count_ones() as usize / 8
                            + least[next][end],
                    );
                }
            }
            best
        });
        least[start] = std::iter::repeat_n(0, start + 1).chain(ends).collect();
    }
    least
}

/// Cuts the width into stretches, each covered by any images side by side or by its two halves.
fn cheapest(changes: &[u16]) -> usize {
    let heights: Vec<u16> = (0..=8).map(|y| 0xFF00 >> y).chain([0xFFFF]).collect();
    let half = |mask: u16| {
        side_by_side(
            &changes.iter().map(|dots| dots & mask).collect::<Vec<_>>(),
            &[mask],
        )
    };
    let (any, top, bottom) = (side_by_side(changes, &heights), half(0xFF00), half(0x00FF));
    let mut least = vec![0];
    for end in 1..=changes.len() {
        let from =
            |start: usize| least[start] + any[start][end].min(top[start][end] + bottom[start][end]);
        least.push((0..end).map(from).min().unwrap());
    }
    least[changes.len()]
}

fn toggle<M: NoritakeModel>(canvas: &mut Canvas<M>, changes: &[u16]) {
    for (x, y) in (0..changes.len()).flat_map(|x| (0..16).map(move |y| (x, y))) {
        let color = BinaryColor::from(canvas.dot(x, y) != (changes[x] & 0x8000 >> y != 0));
        let Ok(()) = Pixel(Point::new(x as i32, y as i32), color).draw(canvas);
    }
}

#[test]
fn a_frame_costs_no_more_than_the_cheapest_spans() {
    let (mut rig, mut canvas, rng) = (
        Rig::new(Narrow),
        Canvas::new(Narrow),
        &mut Rng::with_seed(2),
    );
    for frame in 0..500 {
        let mut changes = [0u16; 42];
        for _ in 0..rng.u8(0..6) {
            let (start, dots) = (
                rng.usize(..42),
                rng.choice([0x8000, 0xA000, 0x8100, 0x8080]).unwrap() >> rng.u8(0..16),
            );
            changes
                .iter_mut()
                .skip(start)
                .take(rng.usize(1..30))
                .step_by(rng.usize(1..4))
                .for_each(|column| *column |= dots);
        }
        toggle(&mut canvas, &changes);
        assert_eq!(
            rig.flush(&mut canvas).len(),
            cheapest(&changes),
            "frame {frame}: {changes:04X?}"
        );
        assert_eq!(
            format!("{canvas:?}").trim(),
            rig.module.dots().trim(),
            "frame {frame}"
        );
    }
}
