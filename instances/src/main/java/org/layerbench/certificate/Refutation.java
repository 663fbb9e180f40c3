package org.layerbench.certificate;

import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.IntObjectHashMap;
import com.carrotsearch.hppc.LongObjectHashMap;
import com.carrotsearch.hppc.cursors.IntIntCursor;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.layerbench.certificate.Propagation.Implication;
import org.layerbench.certificate.Propagation.Term;
import org.layerbench.certificate.Propagation.Variable;
import org.layerbench.certificate.Statement.ClauseRule;
import org.layerbench.certificate.Statement.CountRule;
import org.layerbench.certificate.Statement.CutRule;
import org.layerbench.certificate.Statement.GroupsRule;
import org.layerbench.certificate.Statement.InputRule;
import org.layerbench.certificate.Statement.Literal;
import org.layerbench.certificate.Statement.OrderRule;
import org.layerbench.certificate.Statement.Rule;
import org.layerbench.certificate.Statement.StepLine;
import org.layerbench.certificate.Statement.Threshold;
import org.layerbench.code.Rates;
import org.layerbench.network.Layers;

/**
 * Checks the steps that refute one layer. Each kind of step has a method that gives its constraint.
 */
final class Refutation {
  private static final int MAX_TERM_CAPACITY = 1024;

  private final LiveNetwork network;
  private final Layers layers;
  private final Rates rates;
  private final int[] bounds;
  private final BitSet levels;
  private final int layer;

  /** How many receivers get the layer from the code. */
  private final int served;

  private final LongObjectHashMap<Variable> labelByLink = new LongObjectHashMap<>();
  private final LongObjectHashMap<Variable> rateByNode = new LongObjectHashMap<>();
  private final LongObjectHashMap<BitSet> ranges = new LongObjectHashMap<>();
  private final LongObjectHashMap<Implication> steps = new LongObjectHashMap<>();

  /** A long refutation names the same few literals again and again, so clauses share them. */
  private final Map<Literal, Term> termByLiteral = new HashMap<>();

  private final Conflicts conflicts;
  private boolean complete;

  /** The highest of the levels is the layer to refute; {@code bounds} follows the receivers. */
  Refutation(LiveNetwork network, Layers layers, Rates rates, int[] bounds, BitSet levels) {
    this.network = network;
    this.layers = layers;
    this.rates = rates;
    this.bounds = bounds;
    this.levels = levels;
    layer = levels.length() - 1;
    served = rates.countAtLeast(layer);
    conflicts = new Conflicts(network, bounds, layer);
  }

  int layer() {
    return layer;
  }

  /** Whether a clause with no literals has followed. */
  boolean isComplete() {
    return complete;
  }

  void check(StepLine step) {
    if (steps.containsKey(step.number())) {
      throw new BrokenRuleException("an earlier step has the number %s".formatted(step.number()));
    }
    steps.put(step.number(), constraint(step.rule()));
  }

  private Implication constraint(Rule rule) {
    if (rule instanceof CountRule count) {
      return count(level(count.level()));
    }
    if (rule instanceof InputRule input) {
      return input(input.link(), level(input.level()));
    }
    if (rule instanceof OrderRule order) {
      return order(order.link(), level(order.level()));
    }
    if (rule instanceof GroupsRule groups) {
      return groups(groups);
    }
    return rule instanceof CutRule cut ? cut(cut) : clause((ClauseRule) rule);
  }

  /** Lemma 2. */
  private Implication count(int level) {
    List<Term> terms = new ArrayList<>();
    for (int receiver = 0; receiver < bounds.length; receiver++) {
      if (bounds[receiver] > 0) {
        terms.add(new Term(rate(network.receiverNode(receiver)), range(level, layer)));
      }
    }
    return new Implication(null, rates.countAtLeast(level) + (level == layer ? 1 : 0), terms);
  }

  /** Lemma 3. */
  private Implication input(long link, int level) {
    int tail = network.tail(network.edgeOf(link));
    if (tail == network.source()) {
      throw new BrokenRuleException(
          "link %s leaves the source, so it needs no input".formatted(link));
    }
    BitSet same = range(level, level);
    List<Term> terms = new ArrayList<>();
    for (int edge : network.entering(tail)) {
      addLinks(edge, same, terms);
    }
    return new Implication(new Term(label(link), same), 1, terms);
  }

  /** Lemma 3. */
  private Implication order(long link, int level) {
    if (network.edgeOf(link) != network.edgeOf(link + 1)) {
      throw new BrokenRuleException(
          "links %s and %s belong to different edges".formatted(link, link + 1));
    }
    BitSet high = range(level, layer);
    return new Implication(
        new Term(label(link), high), 1, List.of(new Term(label(link + 1), high)));
  }

  /** Lemma 4. */
  private Implication cut(CutRule cut) {
    int rate = level(cut.rate());
    var condition = new Term(rate(cut.receiver()), range(rate, rate));
    IntIntHashMap thresholds = thresholds(cut);
    List<Term> terms = new ArrayList<>();
    for (IntIntCursor head : thresholds) {
      for (int edge : network.entering(head.key)) {
        int atTail = thresholds.getOrDefault(network.tail(edge), 0);
        if (atTail < head.value) {
          addLinks(edge, range(atTail + 1, head.value), terms);
        }
      }
    }
    int atSource = thresholds.getOrDefault(network.source(), 0);
    return new Implication(condition, layers.units(rate) - layers.units(atSource), terms);
  }

  private IntIntHashMap thresholds(CutRule cut) {
    var byNode = new IntIntHashMap();
    for (Threshold threshold : cut.thresholds()) {
      if (threshold.value() > cut.rate()) {
        throw new BrokenRuleException(
            "the threshold %s is above the rate %s".formatted(threshold.value(), cut.rate()));
      }
      for (int i = 0; i < threshold.nodes().size(); i++) {
        int node = network.node(threshold.nodes().get(i));
        if (!byNode.putIfAbsent(node, (int) threshold.value())) {
          throw new BrokenRuleException("node %s is listed twice".formatted(node));
        }
      }
    }
    byNode.put(network.node(cut.receiver()), (int) cut.rate());
    return byNode;
  }

  private Implication clause(ClauseRule clause) {
    List<Term> literals = terms(clause.literals());
    List<Implication> named = new ArrayList<>();
    for (int i = 0; i < clause.steps().size(); i++) {
      long number = clause.steps().get(i);
      if (!steps.containsKey(number)) {
        throw new BrokenRuleException("no earlier step has the number %s".formatted(number));
      }
      named.add(steps.get(number));
    }
    if (!Propagation.follows(literals, named)) {
      throw new BrokenRuleException("the clause does not follow from the steps that it names");
    }
    return shown(clause.literals(), literals);
  }

  /** Lemma 6. */
  private Implication groups(GroupsRule rule) {
    List<Term> literals = terms(rule.literals());
    if (rule.groups().size() > served) {
      throw new BrokenRuleException(
          "there are %s groups, but the code gives layer %s to %s receivers"
              .formatted(rule.groups().size(), layer, served));
    }
    var valuesByReceiver = new IntObjectHashMap<BitSet>();
    for (int i = 0; i < literals.size(); i++) {
      Literal literal = rule.literals().get(i);
      if (!literal.isLabel()) {
        int receiver = network.receiverAt(literal.subject());
        if (!valuesByReceiver.containsKey(receiver)) {
          valuesByReceiver.put(receiver, (BitSet) range(1, bounds[receiver]).clone());
        }
        valuesByReceiver.get(receiver).andNot(literals.get(i).set());
      }
    }
    conflicts.requireGrouped(valuesByReceiver, rule.groups());
    return shown(rule.literals(), literals);
  }

  /** The constraint of a clause that has passed its check. */
  private Implication shown(List<Literal> literals, List<Term> terms) {
    complete |= literals.isEmpty();
    conflicts.learn(literals);
    return new Implication(null, 1, terms);
  }

  private List<Term> terms(List<Literal> literals) {
    List<Term> terms = new ArrayList<>(literals.size());
    for (Literal literal : literals) {
      terms.add(termByLiteral.computeIfAbsent(literal, this::term));
    }
    return terms;
  }

  private Term term(Literal literal) {
    long subject = literal.subject();
    return new Term(literal.isLabel() ? label(subject) : rate(subject), set(literal));
  }

  private BitSet set(Literal literal) {
    int value = (int) Math.min(literal.value(), layer + 1L);
    return switch (literal.relation()) {
      case EQUAL -> range(value, value);
      case AT_LEAST -> range(value, layer);
      case BELOW -> range(0, value - 1);
      case UNEQUAL -> {
        var others = (BitSet) levels.clone();
        others.clear(value);
        yield others;
      }
    };
  }

  private void addLinks(int edge, BitSet set, List<Term> terms) {
    long first = network.firstLink(edge);
    int capacity = network.capacity(edge);
    if (capacity > MAX_TERM_CAPACITY) {
      throw new BrokenRuleException(
          "the edge of link %s has a capacity above %s, so its links cannot be terms"
              .formatted(first, MAX_TERM_CAPACITY));
    }
    for (long link = first; link < first + capacity; link++) {
      terms.add(new Term(label(link), set));
    }
  }

  private Variable label(long link) {
    if (!labelByLink.containsKey(link)) {
      network.edgeOf(link);
      labelByLink.put(link, new Variable(levels));
    }
    return labelByLink.get(link);
  }

  private Variable rate(long node) {
    if (!rateByNode.containsKey(node)) {
      int bound = bounds[network.receiverAt(node)];
      if (bound == 0) {
        throw new BrokenRuleException("the receiver at node %s has the bound 0".formatted(node));
      }
      rateByNode.put(node, new Variable(range(1, bound)));
    }
    return rateByNode.get(node);
  }

  private int level(long number) {
    if (number > layer || !levels.get((int) number)) {
      throw new BrokenRuleException("%s is not one of the levels %s".formatted(number, levels));
    }
    return (int) number;
  }

  /** The levels from {@code first} to {@code last}; none if {@code last} is {@code first - 1}. */
  private BitSet range(int first, int last) {
    long key = ((long) first << Integer.SIZE) + last;
    if (!ranges.containsKey(key)) {
      BitSet range = levels.get(0, last + 1);
      range.clear(0, first);
      ranges.put(key, range);
    }
    return ranges.get(key);
  }
}
