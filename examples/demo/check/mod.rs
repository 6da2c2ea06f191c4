//! Walks the owner of a module through the facts that the driver assumes. Stores nothing.

mod any_model;
pub mod matrix_orbital;
pub mod noritake;
mod question;
mod report;
