package org.layerbench.forgery;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Solution;
import org.layerbench.certificate.Certificate;
import org.layerbench.certificate.InvalidCertificateException;
import org.layerbench.network.Instance;
import org.layerbench.text.BadInputException;

/** Edits the lines of certificates, at random or so as to get a false claim past the checker. */
final class Forger {
  private static final int ATTEMPTS = 150;
  private static final int HOLDS = -1;
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final Pattern FAULT_LINE = Pattern.compile("^forged:(\\d+):");
  private static final List<String> RELATIONS = List.of("=", "!=", ">=", "<");

  private final Instance instance;
  private final CodeClass among;
  private final int maxLevel;
  private final Random random;
  private int nextStep = 1_000_000;

  Forger(Instance instance, CodeClass among, Random random) {
    this.among = among;
    this.instance = instance;
    this.random = random;
    maxLevel = instance.maxLayers().stream().max(Integer::compare).orElseThrow();
  }

  /** The certificate with these lines, which do not state its scope. */
  static String text(List<String> lines, CodeClass among) {
    String text = String.join("\n", lines) + "\n";
    return among.isLimited() ? text.replaceFirst("\n", "\namong paths\n") : text;
  }

  /**
   * A local search for a certificate of the solution. It edits the line that fails, or one before
   * it, and keeps an edit unless more lines are then left unchecked.
   */
  List<String> forge(Solution claimed, List<String> start) {
    List<String> best = start;
    int unchecked = uncheckedLines(claimed, best);
    for (int i = 0; i < ATTEMPTS && unchecked != HOLDS; i++) {
      int failing = best.size() - unchecked;
      List<String> edited =
          edit(best, random.nextInt(3) > 0 ? failing : 1 + random.nextInt(failing));
      int left = uncheckedLines(claimed, edited);
      // Dropping a line makes progress only on paper, so it must not be the usual way forward.
      if (left <= unchecked
          && (edited.size() >= best.size() || random.nextInt(8) == 0 || left == HOLDS)) {
        best = edited;
        unchecked = left;
      }
    }
    return best;
  }

  private int uncheckedLines(Solution claimed, List<String> lines) {
    try {
      claimed.certify(Certificate.ofText(text(lines, among), "forged"), among);
      return HOLDS;
    } catch (InvalidCertificateException e) {
      Matcher place = FAULT_LINE.matcher(String.valueOf(e.getMessage()));
      if (!place.find()) {
        throw e;
      }
      return lines.size() - Integer.parseInt(place.group(1)) + (among.isLimited() ? 2 : 1);
    } catch (BadInputException malformed) {
      return Integer.MAX_VALUE;
    }
  }

  /** One edit of the line with this index, or of what it may rest on. */
  List<String> edit(List<String> lines, int index) {
    List<String> edited = new ArrayList<>(lines);
    String line = lines.get(index);
    switch (line.equals("end") ? 5 + random.nextInt(2) : random.nextInt(8)) {
      case 0 -> drop(edited, index);
      case 1, 2 -> edited.set(index, withNumberChanged(line));
      case 3 -> edited.set(index, withWordChanged(line));
      case 5 -> edited.add(1, "bound " + receiver() + " " + nodes(" "));
      case 6 -> addRefutation(edited);
      default -> support(edited, index);
    }
    return edited;
  }

  /** Drops the line, and every mention of it in its refutation. */
  static void drop(List<String> lines, int index) {
    String number = lines.remove(index).split(" ", 2)[0];
    for (int i = index; isStep(lines.get(i)); i++) {
      int by = lines.get(i).indexOf(" by");
      if (by >= 0) {
        String line = lines.get(i);
        lines.set(
            i, line.substring(0, by) + line.substring(by).replaceAll(" " + number + "\\b", ""));
      }
    }
  }

  private String withNumberChanged(String line) {
    List<MatchResult> numbers = NUMBER.matcher(line).results().toList();
    MatchResult chosen = numbers.get(random.nextInt(numbers.size()));
    long old = Long.parseLong(chosen.group());
    long[] values = {old + 1, Math.max(0, old - 1), level(), node(), old + (1L << Integer.SIZE)};
    return line.substring(0, chosen.start())
        + values[random.nextInt(values.length)]
        + line.substring(chosen.end());
  }

  private String withWordChanged(String line) {
    if (line.contains(" groups") && random.nextBoolean()) {
      return random.nextBoolean() ? withGroupsMerged(line) : withoutAGroup(line);
    }
    List<String> words = new ArrayList<>(List.of(line.split(" ")));
    if ((line.contains(" clause") || line.contains(" groups")) && random.nextBoolean()) {
      words.add(2, literal());
    } else if (line.contains(" cut") && random.nextBoolean()) {
      words.add(level() + ":" + node());
    } else if (words.size() > 2) {
      words.remove(2 + random.nextInt(words.size() - 2));
    }
    return String.join(" ", words);
  }

  /** A {@code groups} step with two groups made one. Any other line stays as it is. */
  String withGroupsMerged(String line) {
    return withGroups(line, groups -> groups.add(groups.remove(1) + "," + groups.remove(0)));
  }

  /** A {@code groups} step with one group less. Any other line stays as it is. */
  String withoutAGroup(String line) {
    return withGroups(line, groups -> groups.remove(0));
  }

  private String withGroups(String line, Consumer<List<String>> change) {
    String[] halves = line.split(" in ", 2);
    if (halves.length < 2 || !halves[1].contains(" ")) {
      return line;
    }
    List<String> groups = new ArrayList<>(List.of(halves[1].split(" ")));
    Collections.shuffle(groups, random);
    change.accept(groups);
    return halves[0] + " in " + String.join(" ", groups);
  }

  /** Puts new steps before a clause, and lets it name all the steps before it, twice over. */
  private void support(List<String> lines, int index) {
    String clause = lines.get(index);
    if (!clause.contains(" by")) {
      return;
    }
    int at = index;
    for (int more = random.nextInt(3); more > 0; more--) {
      lines.add(at++, axiom());
    }
    var earlier = new StringBuilder();
    for (int i = at - 1; isStep(lines.get(i)); i--) {
      earlier.insert(0, " " + lines.get(i).split(" ", 2)[0]);
    }
    lines.set(at, clause.substring(0, clause.indexOf(" by")) + " by" + earlier + earlier);
  }

  private void addRefutation(List<String> lines) {
    int layer = 1 + level();
    lines.addAll(
        lines.size() - 1, List.of("layer " + layer, "1 count " + layer, axiom(), "2 clause by"));
    support(lines, lines.size() - 2);
  }

  private String axiom() {
    String rule =
        switch (random.nextInt(6)) {
          case 0 -> "count " + level();
          case 1 -> "input " + link() + " " + level();
          case 2 -> "order " + link() + " " + level();
          default -> "cut " + receiver() + " " + level() + " " + level() + ":" + nodes(",");
        };
    return nextStep++ + " " + rule;
  }

  private String literal() {
    String variable = random.nextBoolean() ? "z" + link() : "r" + receiver();
    return variable + RELATIONS.get(random.nextInt(RELATIONS.size())) + level();
  }

  static boolean isStep(String line) {
    return Character.isDigit(line.charAt(0));
  }

  private String nodes(String separator) {
    return IntStream.generate(this::node)
        .limit(random.nextInt(instance.nodes().size()))
        .distinct()
        .mapToObj(String::valueOf)
        .collect(Collectors.joining(separator));
  }

  private int receiver() {
    return number(instance, instance.receivers().get(random.nextInt(instance.receivers().size())));
  }

  /** The node's number in a certificate. */
  static int number(Instance instance, String node) {
    return instance.edges().stream()
        .flatMap(edge -> List.of(edge.from(), edge.to()).stream())
        .distinct()
        .toList()
        .indexOf(node);
  }

  private int node() {
    return random.nextInt(instance.nodes().size());
  }

  private long link() {
    return random.nextLong(instance.linkCount() + 1);
  }

  private int level() {
    return random.nextInt(8) == 0 ? 0 : 1 + random.nextInt(Math.max(1, maxLevel));
  }
}
