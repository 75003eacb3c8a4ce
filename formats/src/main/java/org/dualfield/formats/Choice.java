package org.dualfield.formats;

/** An answer to a question that a file may leave open. */
public enum Choice {
  /** The reader decides from the file, and refuses one that is truly ambiguous. */
  AUTO,
  /** Yes, whatever the file suggests. */
  YES,
  /** No, whatever the file suggests. */
  NO
}
