//! A program in the LP file format, which any MIP solver reads.

use super::Program;

impl Program {
    /// Column `j` is named `xj`. Numbers keep full precision.
    pub fn to_lp(&self) -> String {
        let objective = sum(self.objective.iter().copied().enumerate());
        let mut text = format!("Maximize\n value:\n{objective}Subject To\n");
        for (row, (terms, limit)) in self.rows().enumerate() {
            text += &format!(" r{row}:\n{}  <= {limit:?}\n", sum(terms));
        }
        text += "Binary\n";
        text.extend((0..self.objective.len()).map(|column| format!(" x{column}\n")));
        text + "End\n"
    }
}

/// One term a line, since readers limit a line's length. The format has no empty sum.
fn sum(terms: impl Iterator<Item = (usize, f64)>) -> String {
    let line = |(column, factor): (usize, f64)| {
        format!("  {} {:?} x{column}\n", if factor < 0.0 { '-' } else { '+' }, factor.abs())
    };
    let lines: String = terms.map(line).collect();
    if lines.is_empty() { line((0, 0.0)) } else { lines }
}

#[test]
fn writes_signs_full_precision_and_empty_rows() {
    let mut program = Program::new(vec![0.1 + 0.2, -1e-12]);
    program.add_row([(1, -2.5)], -1.0);
    program.add_row([], 0.0);
    let words = program.to_lp().split_whitespace().collect::<Vec<_>>().join(" ");
    assert_eq!(
        words,
        "Maximize value: + 0.30000000000000004 x0 - 1e-12 x1 Subject To \
         r0: - 2.5 x1 <= -1.0 r1: + 0.0 x0 <= 0.0 Binary x0 x1 End"
    );
}
