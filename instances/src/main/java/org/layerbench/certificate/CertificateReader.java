package org.layerbench.certificate;

import com.carrotsearch.hppc.LongArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.layerbench.certificate.Statement.AmongPathsLine;
import org.layerbench.certificate.Statement.BoundLine;
import org.layerbench.certificate.Statement.ClauseRule;
import org.layerbench.certificate.Statement.CountRule;
import org.layerbench.certificate.Statement.CutRule;
import org.layerbench.certificate.Statement.EndLine;
import org.layerbench.certificate.Statement.GroupsRule;
import org.layerbench.certificate.Statement.InputRule;
import org.layerbench.certificate.Statement.LayerLine;
import org.layerbench.certificate.Statement.Literal;
import org.layerbench.certificate.Statement.OrderRule;
import org.layerbench.certificate.Statement.Relation;
import org.layerbench.certificate.Statement.Rule;
import org.layerbench.certificate.Statement.StepLine;
import org.layerbench.certificate.Statement.Threshold;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;

/** Reads one statement at a time. A malformed line is a {@link BadInputException}. */
final class CertificateReader {
  private final CertificateScanner in;
  private final boolean allowsGroups;
  private long line;
  private boolean isFirst = true;

  /** Reads the first line. */
  CertificateReader(InputStream stream, String origin) throws IOException {
    in = new CertificateScanner(stream, origin);
    in.skipToStatement();
    if (!in.keyword().equals("layerbench") || !in.keyword().equals("certificate")) {
      throw in.malformed("this is no certificate, which starts \"layerbench certificate 1\".");
    }
    String format = in.keyword();
    allowsGroups = format.equals("2");
    if (!format.equals("1") && !allowsGroups) {
      throw in.malformed(
          "the format is %s, but this version reads formats 1 and 2."
              .formatted(Spelling.quote(format)));
    }
    requireLineEnd();
  }

  /** The line of the last statement. */
  long line() {
    return line;
  }

  /** The next statement. The last is an {@link EndLine}. */
  Statement next() throws IOException {
    in.skipToStatement();
    if (in.peek() == CertificateScanner.END_OF_FILE) {
      throw in.malformed("the certificate is cut short: its last line must be \"end\".");
    }
    line = in.line();
    Statement statement = in.atDigit() ? new StepLine(in.number(), rule()) : unnumbered();
    isFirst = false;
    requireLineEnd();
    if (statement instanceof EndLine) {
      in.skipToStatement();
      if (in.peek() != CertificateScanner.END_OF_FILE) {
        throw in.malformed("there is more text after \"end\".");
      }
    }
    return statement;
  }

  private Statement unnumbered() throws IOException {
    String word = in.keyword();
    return switch (word) {
      case "among" -> amongPaths();
      case "bound" -> new BoundLine(in.number(), numbers());
      case "layer" -> new LayerLine(in.number());
      case "end" -> new EndLine();
      default -> throw unknown(word, "bound, layer, end or the number of a step");
    };
  }

  private Statement amongPaths() throws IOException {
    if (!isFirst) {
      throw in.malformed("\"among\" must come right after the first line.");
    }
    String word = in.keyword();
    if (!word.equals("paths")) {
      throw unknown(word, "\"paths\"");
    }
    return new AmongPathsLine();
  }

  private Rule rule() throws IOException {
    String word = in.keyword();
    return switch (word) {
      case "count" -> new CountRule(in.number());
      case "input" -> new InputRule(in.number(), in.number());
      case "order" -> new OrderRule(in.number(), in.number());
      case "cut" -> new CutRule(in.number(), in.number(), thresholds());
      case "clause" -> new ClauseRule(literals("by"), numbers());
      case "groups" -> groups();
      default -> throw unknown(word, "count, input, order, cut, clause or groups");
    };
  }

  private Rule groups() throws IOException {
    if (!allowsGroups) {
      throw in.malformed("a \"groups\" step needs the first line \"layerbench certificate 2\".");
    }
    var rule = new GroupsRule(literals("in"), new ArrayList<>());
    while (!in.atLineEnd()) {
      rule.groups().add(nodes());
      in.endWord();
    }
    return rule;
  }

  /** One or more numbers with commas between them. */
  private LongArrayList nodes() throws IOException {
    var nodes = new LongArrayList();
    do {
      nodes.add(in.digits());
    } while (in.accept(','));
    return nodes;
  }

  private LongArrayList numbers() throws IOException {
    var numbers = new LongArrayList();
    while (!in.atLineEnd()) {
      numbers.add(in.number());
    }
    return numbers;
  }

  private List<Threshold> thresholds() throws IOException {
    List<Threshold> thresholds = new ArrayList<>();
    while (!in.atLineEnd()) {
      long value = in.digits();
      in.expect(':');
      thresholds.add(new Threshold(value, in.atDigit() ? nodes() : new LongArrayList()));
      in.endWord();
    }
    return thresholds;
  }

  /** Reads up to and including the word that ends the list. */
  private List<Literal> literals(String last) throws IOException {
    List<Literal> literals = new ArrayList<>();
    while (in.peek() == 'z' || in.peek() == 'r') {
      boolean isLabel = in.peek() == 'z';
      in.expect(isLabel ? 'z' : 'r');
      literals.add(new Literal(isLabel, in.digits(), relation(), in.number()));
    }
    String word = in.keyword();
    if (!word.equals(last)) {
      throw unknown(word, "a literal or \"" + last + "\"");
    }
    return literals;
  }

  private Relation relation() throws IOException {
    if (in.accept('<')) {
      return Relation.BELOW;
    }
    Relation relation =
        in.accept('>') ? Relation.AT_LEAST : in.accept('!') ? Relation.UNEQUAL : Relation.EQUAL;
    if (!in.accept('=')) {
      throw in.expected("one of =, !=, >= and <");
    }
    return relation;
  }

  private void requireLineEnd() {
    if (!in.atLineEnd()) {
      throw in.expected("the end of the line");
    }
  }

  private BadInputException unknown(String word, String wanted) {
    return word.isEmpty()
        ? in.expected(wanted)
        : in.malformed("expected %s, but found %s.".formatted(wanted, Spelling.quote(word)));
  }
}
