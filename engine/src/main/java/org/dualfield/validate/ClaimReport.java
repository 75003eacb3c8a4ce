package org.dualfield.validate;

import java.util.List;

/**
 * The test of a user's variogram against the draws.
 *
 * @param verdict whether the claim stands; the reason for a rejection speaks of the edge effect
 * @param edgeEffect whether the edge effect accounts for a rejection
 * @param rows one for each claimed value that was tested, with the table's lag and with the claimed
 *     value as {@link Row#exact}
 */
public record ClaimReport(Verdict verdict, EdgeEffect edgeEffect, List<Row> rows) {
  /** Copies the rows. */
  public ClaimReport {
    rows = List.copyOf(rows);
  }

  /** Whether the difference between the finite field and the infinite one explains a rejection. */
  public enum EdgeEffect {
    /** The claim was not rejected. */
    NOT_NEEDED,
    /** With the edge effect taken from the estimates, the claim would pass. */
    EXPLAINS,
    /** The claim would still be rejected, or the field has no edge effect. */
    DOES_NOT_EXPLAIN,
    /** The field has no closed form to measure the edge effect from. */
    UNKNOWN
  }
}
