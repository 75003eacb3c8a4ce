package org.dualfield;

/** A parameter, graph or file that cannot be used. The message is one line that names the cause. */
public class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception from a one-line message for the user. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** Creates the exception from a one-line message for the user and the failure behind it. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
