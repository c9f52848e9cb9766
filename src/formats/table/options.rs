//! The options that say where in a table things are.

use super::field::Field;
use super::heading::split_brackets;
use crate::formats::faults::shorten;
use crate::model::{Error, Result};

#[derive(Clone, Debug, Default, PartialEq)]
pub(in crate::formats) struct TableOptions {
    pub(super) columns: Vec<NamedColumn>,
    pub sheet: Option<String>,
}

/// One `--column NAME=HEADING`.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct NamedColumn {
    pub field: Field,
    /// In place of the heading's own.
    pub unit: Option<String>,
    /// Empty if no column is to give the field.
    pub heading: String,
}

impl TableOptions {
    pub fn set_column(&mut self, name: &str, heading: &str) -> Result<()> {
        let (bare_name, unit) = split_brackets(name);
        let field = Field::named(bare_name).ok_or_else(|| {
            let names: Vec<_> = Field::all().map(Field::name).collect();
            Error::input(format!(
                "--column: a column can't give {:?}; name one of {}",
                shorten(name),
                names.join(", ")
            ))
        })?;
        let heading = heading.trim().to_owned();
        let adds_up = field.adds_up() && !heading.is_empty();
        let columns = &mut self.columns;
        columns.retain(|old| old.field != field || (adds_up && old.heading != heading));
        columns.push(NamedColumn { field, unit: unit.map(Into::into), heading });
        Ok(())
    }

    /// Says which of the options a file that is no table leaves unused.
    pub fn unused_warning(&self) -> Option<String> {
        (*self != Self::default())
            .then(|| "--column and --sheet are not used: the file is not a table".into())
    }
}
