//! The parameters of the search methods.

use crate::model::{Error, Result};

#[derive(Clone, Debug, Default)]
pub(crate) struct Settings {}

impl Settings {
    pub fn set(&mut self, name: &str, value: f64) -> Result<()> {
        match name {
            "colonies" if value >= 1.0 => Ok(()),
            _ => Err(Error::input(format!("there is no parameter {name:?}"))),
        }
    }
}
