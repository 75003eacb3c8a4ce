package org.dualfield;

/** A valid job that needs more memory, or more of another resource, than there is. */
public final class ResourceLimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception from a one-line message: what is needed, and what would fit. */
  public ResourceLimitException(String message) {
    super(message);
  }
}
