package org.dualfield.validate;

/**
 * The outcome of a test.
 *
 * @param passed whether nothing was rejected
 * @param reason one sentence, with a lower-case start and no full stop
 */
public record Verdict(boolean passed, String reason) {
  @Override
  public String toString() {
    return (passed ? "pass: " : "reject: ") + reason;
  }
}
