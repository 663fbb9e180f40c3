package org.layerbench.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;

class CodeFormTest {
  /** Links 0 and 1 lead to a, 2 from a to t, and 3 from the source to t. */
  private static final Instance INSTANCE =
      new Instance(
          "form",
          "s",
          List.of("t"),
          List.of(new Edge("s", "a", 2), new Edge("a", "t"), new Edge("s", "t")));

  private static CodeClass classOf(LinkCode... links) {
    return CodeClass.of(INSTANCE, new Code(List.of(links)));
  }

  @Test
  void aRoutingMixesNothing() {
    LinkCode base = LinkCode.fresh(0, 1, 1);
    LinkCode repeated = LinkCode.mix(2, List.of(0L));
    assertThat(classOf(base, repeated, LinkCode.fresh(3, 2, 2))).isEqualTo(CodeClass.ROUTING);
    assertThat(classOf(base, repeated, LinkCode.fresh(3, 2, 3))).isEqualTo(CodeClass.INTRA_LAYER);
    assertThat(classOf(base, LinkCode.fresh(1, 1, 1), LinkCode.mix(2, List.of(0L, 1L))))
        .isEqualTo(CodeClass.INTRA_LAYER);
  }

  @Test
  void groupsNeitherOverlapNorMixNorBeginInside() {
    LinkCode base = LinkCode.fresh(0, 1, 1);
    assertThat(classOf(base, LinkCode.fresh(3, 1, 2))).isEqualTo(CodeClass.GENERIC);
    assertThat(classOf(LinkCode.fresh(0, 2, 3), LinkCode.fresh(3, 1, 2)))
        .isEqualTo(CodeClass.GENERIC);
    assertThat(classOf(base, LinkCode.fresh(1, 2, 2), LinkCode.mix(2, List.of(0L, 1L))))
        .isEqualTo(CodeClass.GENERIC);
    assertThat(classOf(base, LinkCode.fresh(2, 1, 1))).isEqualTo(CodeClass.GENERIC);
  }
}
