//! 5×7 shapes for Unicode characters.
//!
//! Letters come from the public-domain X11 fonts in embedded-graphics. `symbols.txt` adds what
//! those lack, and redraws what is hard to read at this size or differs in width from the
//! Noritake's.

use core::ops::RangeInclusive;
use std::{collections::HashMap, sync::LazyLock, vec::Vec};

use embedded_graphics::image::GetPixel;
use embedded_graphics::mono_font::mapping::{self, StrGlyphMapping};
use embedded_graphics::mono_font::{self, MonoFont};
use embedded_graphics::prelude::{OriginDimensions, Point};

use super::Emulator;

/// Eight rows of five dots: top row first, bit 4 on the left.
pub type Picture = [u8; 8];

pub const BLANK: Picture = [0; 8];
pub const FULL_ROW: u8 = 0x1F;
pub const WIDTH: usize = 5;
const HEIGHT: usize = 7;
const HOLLOW_BOX: Picture = [0x1F, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1F, 0];

/// Each font, with its characters and the rows that its capitals cover.
const SOURCES: [(&MonoFont, &StrGlyphMapping, RangeInclusive<usize>); 7] = [
    (
        &mono_font::jis_x0201::FONT_6X13,
        &mapping::JIS_X0201,
        2..=10,
    ),
    (
        &mono_font::iso_8859_15::FONT_6X10,
        &mapping::ISO_8859_15,
        1..=7,
    ),
    (
        &mono_font::iso_8859_13::FONT_6X10,
        &mapping::ISO_8859_13,
        1..=7,
    ),
    (
        &mono_font::iso_8859_7::FONT_6X10,
        &mapping::ISO_8859_7,
        1..=7,
    ),
    (
        &mono_font::iso_8859_5::FONT_6X10,
        &mapping::ISO_8859_5,
        1..=7,
    ),
    (
        &mono_font::iso_8859_2::FONT_6X10,
        &mapping::ISO_8859_2,
        1..=7,
    ),
    (
        &mono_font::iso_8859_1::FONT_6X10,
        &mapping::ISO_8859_1,
        1..=7,
    ),
];

/// Later entries replace earlier ones.
static SHAPES: LazyLock<HashMap<char, Picture>> = LazyLock::new(|| {
    let letters = SOURCES.iter().flat_map(|(font, characters, body)| {
        characters
            .chars()
            .map(|character| (character, squeeze(rows_in(font, character, body))))
    });
    letters
        .chain(include_str!("symbols.txt").lines().flat_map(parse_symbol))
        .collect()
});

pub fn shape(character: char) -> Picture {
    SHAPES.get(&character).copied().unwrap_or(HOLLOW_BOX)
}

pub fn is_lit(picture: &Picture, x: usize, y: usize) -> bool {
    picture[y] >> (WIDTH - 1 - x) & 1 != 0
}

pub fn trace(is_lit: impl Fn(usize, usize) -> bool) -> Picture {
    core::array::from_fn(|y| pack_row(|x| is_lit(x, y)))
}

/// The character that stands for a user's picture in text.
pub fn stand_in(picture: &Picture) -> char {
    match picture {
        &BLANK => ' ',
        [body @ .., _] if *body == [FULL_ROW; HEIGHT] => '█',
        _ => Emulator::PLACEHOLDER,
    }
}

fn pack_row(is_lit: impl Fn(usize) -> bool) -> u8 {
    (0..WIDTH).fold(0, |row, x| row << 1 | u8::from(is_lit(x)))
}

/// A character's `body` rows, with any accent above and descender below.
fn rows_in(font: &MonoFont, character: char, body: &RangeInclusive<usize>) -> Vec<u8> {
    let (width, height) = (
        font.character_size.width as usize,
        font.character_size.height as usize,
    );
    let across = font.image.size().width as usize / width;
    let index = font.glyph_mapping.index(character);
    let (left, top) = (index % across * width, index / across * height);
    let pixel = |x, y| {
        font.image
            .pixel(Point::new((left + x) as i32, (top + y) as i32))
    };
    let rows = (0..height).map(|y| (y, pack_row(|x| pixel(x, y).is_some_and(|dot| dot.is_on()))));
    rows.filter(|(y, row)| *row != 0 || body.contains(y))
        .map(|(_, row)| row)
        .collect()
}

/// Drops the rows that are missed least: repeated ones, blank ones, then near repeats.
fn squeeze(mut rows: Vec<u8>) -> Picture {
    while rows.len() > HEIGHT {
        let loss = |&y: &usize| match (rows[y], rows.get(y + 1)) {
            (0, _) => 1,
            (row, Some(below)) => 2 * (row ^ below).count_ones(),
            (_, None) => u32::MAX,
        };
        rows.remove((0..rows.len()).min_by_key(loss).unwrap_or(0));
    }
    core::array::from_fn(|y| rows.get(y).copied().unwrap_or(0))
}

/// Reads a line of seven rows, followed by the characters that have this shape.
fn parse_symbol(line: &str) -> impl Iterator<Item = (char, Picture)> {
    let mut words = line.split(' ');
    let rows: Vec<&str> = words.by_ref().take(HEIGHT).collect();
    let picture = trace(|x, y| rows.get(y).is_some_and(|row| row.get(x..=x) == Some("#")));
    words
        .flat_map(str::chars)
        .map(move |character| (character, picture))
}
