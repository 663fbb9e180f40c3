/**
 * Runs a checked code with random coefficients from a finite field GF(2^m), where decoding can
 * fail.
 *
 * <p>Start at {@link org.layerbench.field.CodingStage}. {@code PacketTransmission} simulates one
 * transmission.
 */
package org.layerbench.field;
