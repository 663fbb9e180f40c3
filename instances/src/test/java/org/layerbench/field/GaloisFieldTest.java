package org.layerbench.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GaloisFieldTest {
  static IntStream bits() {
    return IntStream.rangeClosed(1, GaloisField.MAX_BITS);
  }

  @ParameterizedTest
  @MethodSource("bits")
  void everyNonZeroElementHasAnInverse(int bits) {
    GaloisField field = GaloisField.of(bits);
    assertThat(field.size()).isEqualTo(1 << bits);
    assertThat(
            IntStream.range(1, field.size())
                .filter(
                    a -> field.multiply(a, field.divide(1, a)) != 1 || field.multiply(a, 1) != a))
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("bits")
  void productsCommuteAssociateAndDistribute(int bits) {
    GaloisField field = GaloisField.of(bits);
    var random = new Random(bits);
    for (int i = 0; i < 2000; i++) {
      int a = random.nextInt(field.size());
      int b = random.nextInt(field.size());
      int c = random.nextInt(field.size());
      int ab = field.multiply(a, b);
      assertThat(ab).isEqualTo(field.multiply(b, a));
      assertThat(field.multiply(ab, c)).isEqualTo(field.multiply(a, field.multiply(b, c)));
      assertThat(field.multiply(a, b ^ c)).isEqualTo(ab ^ field.multiply(a, c));
    }
  }

  /** The numbers of irreducible polynomials over GF(2) are OEIS A001037. */
  @ParameterizedTest
  @CsvSource({"1, 2", "2, 1", "3, 2", "4, 3", "5, 6", "6, 9", "7, 18", "8, 30", "9, 56"})
  void exactlyTheIrreduciblePolynomialsGiveAField(int bits, int count) {
    assertThat(
            IntStream.range(-1, 4 << bits)
                .filter(
                    polynomial -> catchThrowable(() -> GaloisField.of(bits, polynomial)) == null))
        .hasSize(count);
  }

  /** The example of FIPS 197, section 4.2. In that field the powers of x are not all elements. */
  @Test
  void multipliesAsAesDoes() {
    assertThat(GaloisField.of(8, 0x11B).multiply(0x57, 0x83)).isEqualTo(0xC1);
  }

  @Test
  void theSquareOfXInFourElementsIsXPlusOne() {
    assertThat(GaloisField.of(2).multiply(0b10, 0b10)).isEqualTo(0b11);
  }
}
