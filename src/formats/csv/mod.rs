//! Task tables and schedules as spreadsheets save them.

mod columns;
mod date;
mod length;
mod links;
mod number;
mod row;
mod schedule;
mod table;
mod tasks;
mod write;

pub(super) use schedule::read_schedule;
pub(super) use tasks::read_instance;
pub(super) use write::write_solution;

/// Which of two conventions a file's unambiguous cells follow. That settles its ambiguous ones.
#[derive(Clone, Copy, Default)]
struct Clues([bool; 2]);

/// What a cell means by each of two conventions, where it means anything.
type Readings<T> = [Option<T>; 2];

enum Reading<T> {
    Settled(T),
    Ambiguous(T, T),
    Invalid,
}

impl Clues {
    fn observe<T>(&mut self, readings: &Readings<T>) {
        match readings {
            [Some(_), None] => self.0[0] = true,
            [None, Some(_)] => self.0[1] = true,
            _ => {}
        }
    }

    fn settle<T: PartialEq>(self, readings: Readings<T>) -> Reading<T> {
        match (readings, self.0) {
            ([None, None], _) => Reading::Invalid,
            ([Some(value), None] | [None, Some(value)], _)
            | ([Some(value), _], [true, false])
            | ([_, Some(value)], [false, true]) => Reading::Settled(value),
            ([Some(first), Some(second)], _) if first == second => Reading::Settled(first),
            ([Some(first), Some(second)], _) => Reading::Ambiguous(first, second),
        }
    }
}
