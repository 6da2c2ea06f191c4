//! Random frames, each drawn twice: in a buffer of the driver's, and in a plain reference.

use std::convert::Infallible;

use embedded_graphics::primitives::{Circle, Line, PrimitiveStyle, Rectangle};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use fastrand::Rng;
use serial_display::emulator::Emulator;
use serial_display::model::{Gu140x16j, Model};
use serial_display::{Canvas, CustomChar, Screen};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Content {
    Text(char),
    Shape([u8; 8]),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Expected {
    Cells(Vec<Vec<Content>>),
    Dots(Bitmap),
}

impl Expected {
    pub fn is_shown_by(&self, module: &Emulator) -> bool {
        match self {
            Self::Dots(bitmap) => module
                .dots()
                .lines()
                .map(str::as_bytes)
                .eq(bitmap.0.iter().map(Vec::as_slice)),
            Self::Cells(rows) => {
                module
                    .text()
                    .lines()
                    .zip(rows)
                    .enumerate()
                    .all(|(row, (text, cells))| {
                        text.chars()
                            .zip(cells)
                            .enumerate()
                            .all(|(column, (shown, cell))| match *cell {
                                Content::Text(character) => shown == character,
                                Content::Shape(rows) => module.cell(column, row) == rows,
                            })
                    })
            }
        }
    }
}

/// One of twelve shapes. Each has an eighth row, so that no module shifts it.
pub fn shape_rows(number: u8) -> [u8; 8] {
    [number + 1, 0x0A, 0x15, 0x0A, 0x15, 0x0A, number, 0x11]
}

pub struct TextFrames<M: Model> {
    pub screen: Screen<M>,
    cells: Vec<Vec<Content>>,
}

impl<M: Model> TextFrames<M> {
    pub fn new(model: M) -> Self {
        let row = vec![Content::Text(' '); Screen::<M>::COLUMNS.into()];
        Self {
            screen: Screen::new(model),
            cells: vec![row; Screen::<M>::ROWS.into()],
        }
    }

    /// Changes a few cells or many, keeping to eight shapes at a time.
    pub fn draw(&mut self, rng: &mut Rng) -> Expected {
        let first_shape = rng.u8(0..5);
        let is_allowed = |rows: [u8; 8]| (first_shape..first_shape + 8).contains(&rows[6]);
        let wipes = rng.u8(0..6) == 0;
        for cell in self.cells.iter_mut().flatten() {
            if wipes || matches!(*cell, Content::Shape(rows) if !is_allowed(rows)) {
                *cell = Content::Text(' ');
            }
        }
        for _ in 0..rng.choice([1, 3, 8, 30]).unwrap() {
            let (row, column) = (
                rng.usize(..self.cells.len()),
                rng.usize(..self.cells[0].len()),
            );
            self.cells[row][column] = match rng.u8(0..4) {
                0 => Content::Shape(shape_rows(first_shape + rng.u8(0..8))),
                _ => Content::Text(
                    rng.choice("  3b@XiW[é°½αÇ".chars().collect::<Vec<_>>())
                        .unwrap(),
                ),
            };
        }

        self.screen.clear();
        for (row, cells) in (0..).zip(&self.cells) {
            for (column, cell) in (0..).zip(cells) {
                match *cell {
                    Content::Text(character) => {
                        self.screen.write_at(column, row, &character.to_string())
                    }
                    Content::Shape(rows) => self.screen.draw_custom_char(
                        column,
                        row,
                        CustomChar::from_rows(rows).unwrap(),
                    ),
                }
            }
        }
        Expected::Cells(self.cells.clone())
    }
}

/// Lines of `#` and `.`, drawn a dot at a time.
#[derive(Clone, Debug, PartialEq)]
pub struct Bitmap(Vec<Vec<u8>>);

impl OriginDimensions for Bitmap {
    fn size(&self) -> Size {
        Size::new(140, 16)
    }
}

impl DrawTarget for Bitmap {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<P: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: P,
    ) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            if self.bounding_box().contains(point) {
                self.0[point.y as usize][point.x as usize] =
                    if color.is_on() { b'#' } else { b'.' };
            }
        }
        Ok(())
    }
}

pub struct DotFrames {
    pub canvas: Canvas<Gu140x16j>,
    bitmap: Bitmap,
}

impl DotFrames {
    pub fn new() -> Self {
        Self {
            canvas: Canvas::new(Gu140x16j),
            bitmap: Bitmap(vec![vec![b'.'; 140]; 16]),
        }
    }

    pub fn draw(&mut self, rng: &mut Rng) -> Expected {
        let seed = rng.u64(..);
        let Ok(()) = scribble(&mut self.canvas, seed);
        let Ok(()) = scribble(&mut self.bitmap, seed);
        Expected::Dots(self.bitmap.clone())
    }
}

fn scribble<T: DrawTarget<Color = BinaryColor>>(target: &mut T, seed: u64) -> Result<(), T::Error> {
    let rng = &mut Rng::with_seed(seed);
    for _ in 0..rng.u8(1..5) {
        let point = |rng: &mut Rng| Point::new(rng.i32(-20..150), rng.i32(-6..20));
        let color = BinaryColor::from(rng.u8(0..3) != 0);
        let pen = PrimitiveStyle::with_stroke(color, 1);
        match rng.u8(0..4) {
            0 => target.fill_solid(
                &Rectangle::new(point(rng), Size::new(rng.u32(0..60), rng.u32(0..20))),
                color,
            )?,
            1 => Line::new(point(rng), point(rng))
                .into_styled(pen)
                .draw(target)?,
            2 => Circle::new(point(rng), rng.u32(1..18))
                .into_styled(pen)
                .draw(target)?,
            _ => Pixel(point(rng), color).draw(target)?,
        }
    }
    Ok(())
}
