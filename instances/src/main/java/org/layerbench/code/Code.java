package org.layerbench.code;

import java.util.Comparator;
import java.util.List;

/** A network code: what each used link carries, in order of link number. See {@link Checker}. */
public record Code(List<LinkCode> links) {
  public Code {
    links = links.stream().sorted(Comparator.comparingLong(LinkCode::link)).toList();
  }
}
