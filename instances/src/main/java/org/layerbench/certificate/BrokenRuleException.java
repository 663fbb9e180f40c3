package org.layerbench.certificate;

/** A statement breaks a rule. The message is the cause, to which the caller adds the place. */
final class BrokenRuleException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BrokenRuleException(String cause) {
    super(cause);
  }
}
