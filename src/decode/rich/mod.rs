//! From a list of tasks, with their ways, to a schedule of a rich problem.

mod balances;
mod decoder;
mod genome;
mod levels;
mod placed;
mod tables;
mod timing;

pub(crate) use decoder::{Decoder, Score};
pub(crate) use genome::{Genome, Wait};
pub(crate) use levels::Levels;
pub(crate) use placed::Placed;
pub(crate) use tables::Tables;
