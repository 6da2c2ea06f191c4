//! Laying out a start-up screen, which has to be exactly one code a cell.

use super::State;
use super::text::{code_of, is_control};
use crate::charset::shaping::{REPLACEMENT, ShapedText};
use crate::error::{Argument, Checked, check};
use crate::model::{CellGrid, MatrixOrbitalModel, Storage, Zero};

type Codes<M> = <<M as crate::model::Model>::Cells as Storage>::Area<u8>;

pub fn startup_text<M: MatrixOrbitalModel>(text: &str) -> Checked<Codes<M>> {
    startup_codes::<M>(ShapedText::<State<M>>::new(text).map(|cell| code_of::<M>(cell.shown)))
}

pub fn startup_codes<M: MatrixOrbitalModel>(codes: impl Iterator<Item = u8>) -> Checked<Codes<M>> {
    let columns = usize::from(M::Cells::COLUMNS);
    let mut screen = Codes::<M>::ZERO;
    M::Cells::flat_mut(&mut screen).fill(b' ');
    let (mut column, mut row, mut rows_taken) = (0, 0usize, 0);
    for code in codes {
        if code == b'\n' || (column == columns && code != b'\r') {
            (column, row) = (0, row.saturating_add(1));
        }
        match code {
            b'\n' => {}
            b'\r' => column = 0,
            _ => {
                let index = row.saturating_mul(columns).saturating_add(column);
                if let Some(cell) = M::Cells::flat_mut(&mut screen).get_mut(index) {
                    *cell = if is_control(code) { REPLACEMENT } else { code };
                }
                column += 1;
                rows_taken = row.saturating_add(1);
            }
        }
    }
    let rows_taken = u32::try_from(rows_taken).unwrap_or(u32::MAX);
    check(Argument::StartupRows, rows_taken, 0, M::Cells::ROWS.into())?;
    Ok(screen)
}
