/**
 * The checker of certificates, which show that no code is fairer than a given one. It follows
 * docs/certificates.md, and shares no code with the prover or with any solver.
 *
 * <p>Start at {@link org.layerbench.certificate.Certificate}. {@code CertificateReader} turns its
 * text into {@code Statement}s, and {@code Claim} and {@code Refutation} check them, with {@code
 * Propagation} for a {@code clause} step and {@code Conflicts} for a {@code groups} step.
 */
package org.layerbench.certificate;
