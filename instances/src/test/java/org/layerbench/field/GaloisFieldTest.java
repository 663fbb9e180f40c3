package org.layerbench.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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

  @Test
  void theSquareOfXInFourElementsIsXPlusOne() {
    assertThat(GaloisField.of(2).multiply(0b10, 0b10)).isEqualTo(0b11);
  }
}
