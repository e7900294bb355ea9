//! The schedule of a base case that takes a jump and the step after it in one pass: three products
//! and one reduction, where two passes have four products and two reductions.

use core::mem;

use bezout_core::Domain;
use bezout_core::driver::Cursor;

/// A way to store the rows of a block's matrix, whose scalars are `E`.
pub(crate) trait Rows<E> {
    type Row;

    /// The coefficient of z^power in `row`·(g, f).
    fn coefficient(&self, row: &Self::Row, power: usize) -> E;

    /// `target` ← (a + b·z)·`current` + c·z^shift·`previous`, or any non-zero multiple of it. No
    /// [`coefficient`](Self::coefficient) of it below `next_step` will be asked for.
    fn combine(
        &mut self,
        target: &mut Self::Row,
        factors: &[E; 3],
        current_and_previous: [&Self::Row; 2],
        shift: usize,
        next_step: usize,
    );
}

/// The two rows after `steps` steps, and the shift of the second. It starts from the identity's rows
/// and a spare one, and reads two coefficients of the series f.
pub(crate) fn run<D: Domain, R: Rows<D::Element>>(
    field: &D,
    rows: &mut R,
    [mut current, mut previous, mut spare]: [R::Row; 3],
    f: &[D::Element],
    steps: usize,
    is_first_row_wanted: bool,
    cursor: &mut Cursor,
) -> ([R::Row; 2], usize) {
    // Δ′, and the coefficient after it in the series of the second row.
    let [mut lead, mut after_lead] =
        [0, 1].map(|power| f.get(power).cloned().unwrap_or_else(|| field.zero()));
    let (mut step, mut shift) = (0, 0);
    while step < steps {
        let discrepancy = rows.coefficient(&current, step);
        let is_jump = !field.is_zero(&discrepancy) && cursor.exponent() > 0;
        if is_jump && !is_first_row_wanted && cursor.exponent() as usize >= steps - step - 1 {
            // No other jump can follow, so the second row is final.
            cursor.jump();
            cursor.skip(steps - step - 1);
            return ([spare, current], steps - step);
        }
        let minus_discrepancy = field.neg(&discrepancy);
        if is_jump && step + 1 < steps {
            let next = rows.coefficient(&current, step + 1);
            // Δ·(Δ′·current − Δ·previous) − Δ₂·z·current
            let factors = [
                field.mul(&discrepancy, &lead),
                field.sub(&field.mul(&discrepancy, &after_lead), &field.mul(&lead, &next)),
                field.mul(&discrepancy, &minus_discrepancy),
            ];
            rows.combine(&mut spare, &factors, [&current, &previous], shift, step + 2);
            previous = mem::replace(&mut current, mem::replace(&mut spare, previous));
            (lead, after_lead, step, shift) = (discrepancy, next, step + 2, 2);
            cursor.jump();
            cursor.skip(1);
            continue;
        }
        if !field.is_zero(&discrepancy) {
            let factors = [lead.clone(), field.zero(), minus_discrepancy];
            rows.combine(&mut spare, &factors, [&current, &previous], shift, step + 1);
            mem::swap(&mut current, &mut spare);
        }
        if is_jump {
            // This is the last step, so Δ′ is not needed again.
            mem::swap(&mut previous, &mut spare);
            shift = 0;
            cursor.jump();
        } else {
            cursor.skip(1);
        }
        (step, shift) = (step + 1, shift + 1);
    }
    ([current, previous], shift)
}
