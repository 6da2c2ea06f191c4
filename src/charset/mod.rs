//! From Unicode to the codes of a module.

mod chart;
mod pages;
mod rom;
pub(crate) mod tables;

pub use rom::{Ascii, European, Japanese, Rom};
pub use tables::{
    AllTables, CodeTable, CodeTables, Katakana, Pc437, Pc850, Pc852, Pc858, Pc860, Pc863, Pc865,
    Pc866, Windows1252,
};
