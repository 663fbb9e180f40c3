package org.layerbench.certificate;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/**
 * A certificate is well formed, but does not show that the code is the fairest. The message names
 * the file, the line and the cause.
 */
@API(status = STABLE)
public final class InvalidCertificateException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  InvalidCertificateException(String message) {
    super(message);
  }
}
