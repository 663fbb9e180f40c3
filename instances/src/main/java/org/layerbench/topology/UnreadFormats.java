package org.layerbench.topology;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.layerbench.rows.Lines;
import org.layerbench.rows.Numerals;

/** Names the text formats that are not read, some of which would pass for an edge list. */
final class UnreadFormats {
  static final String EXPORT = "Export the graph as GraphML, GML or an edge list.";
  static final String CYTOSCAPE_LIST = "Cytoscape's JSON with nodes and edges in one list";

  private static final int HEAD = 1 << 12;
  private static final String LINKS =
      "Export its links as CSV, one a row, under the header \"source,target,bandwidth\".";
  private static final String SPARSE = "Save it with scipy.io.mmwrite, or save the full matrix.";

  private record Unread(Pattern signature, String name, String advice) {
    Unread(String signature, String name, String advice) {
      this(Pattern.compile(signature), name, advice);
    }
  }

  /** Each signature is matched at the first line that is no comment. */
  private static final List<Unread> UNREAD =
      List.of(
          new Unread(
              "\\d++\\h++\\d++\\h++\\d++\\h*+\\n[\\d\\h]*+\\n\\d++\\h++\\d++\\h++[\\d.]++[kKMG]?bps\\h",
              "a topology for ns-3",
              "Remove the counts and the switches above the links, and add --capacity column3."),
          new Unread("(using namespace ns3|NS_LOG_COMPONENT_DEFINE)", "a program for ns-3", LINKS),
          new Unread(
              "(?m)router\\h*+\\n[\\s\\S]*?^link\\h*+$|router\\h*+\\n\\s*+#",
              "a topology for ndnSIM",
              "Keep only the lines after \"link\", under the header \"from to bandwidth metric delay queue\"."),
          new Unread(
              "(package|import)\\h++[\\w.*]++;|(network|module|simple|channel)\\h++\\w++(\\h++extends\\h++[\\w.]++)?\\s*+\\{",
              "OMNeT++'s NED",
              LINKS),
          new Unread("\\[(nodes|switches)]\\h*+\\n", "a topology for Mininet or Mini-NDN", LINKS),
          new Unread("(?m)[\\s\\S]*?^(from|import) mininet[.\\s]", "a script for Mininet", LINKS),
          new Unread("LEDA\\.GRAPH\\s", "LEDA's format", EXPORT),
          new Unread("(?i)nodedef>", "the GDF format", EXPORT),
          new Unread(
              "(?i)33D32945|section (comment|graph)\\h*+\\n", "SteinLib's STP format", EXPORT),
          new Unread("(?m)NAME\\h*+:[\\s\\S]*?^DIMENSION\\h*+:", "the TSPLIB format", EXPORT),
          new Unread("GRAPH \\(#nodes", "GT-ITM's format", EXPORT),
          new Unread(
              "(graph|flowchart) (TD|TB|BT|LR|RL);?\\h*+\\n(?!\\s*+\\{)",
              "a Mermaid diagram",
              EXPORT),
          new Unread("(---\\s++)?(!!python|\\w++:\\h*+\\n\\h*+- )", "YAML", EXPORT),
          new Unread(
              "version https://git-lfs", "a Git LFS pointer", "Fetch the file with git lfs pull."),
          new Unread(
              "\\([dl]p\\d++\\n", "a Python pickle", "Save the graph with networkx.write_graphml."),
          new Unread(
              "(\\w++ =\\s++)?(\\h*+\\(\\d++, ?\\d++\\)\\h++[\\d.]++\\h*+(\\n|\\z)){2}",
              "a printed sparse matrix", SPARSE),
          new Unread(
              "<(Compressed Sparse|COOrdinate|\\d++x\\d++ sparse)",
              "a printed sparse matrix",
              SPARSE),
          new Unread(
              "\\{\\s*+('[^']*+'|\\d++)\\s*+:\\s*+(?!\\[)", "a printed Python dictionary", EXPORT),
          new Unread(
              "\\[\\s*+\\{\\s*+\"(?i:source|from)\"",
              "a JSON list of records",
              "Save the links as CSV."),
          new Unread("\\[\\s*+\\{\\s*+\"(data|group)\"", CYTOSCAPE_LIST, EXPORT),
          new Unread("\\[,1]\\h", "a matrix as R prints it", "Save it with write.csv."),
          new Unread(
              "(\\w++ =\\s++)?(Columns 1 through|1\\.0e[-+]\\d++ \\*)",
              "a matrix as MATLAB displays it",
              "Save it with writematrix."));

  private static final Pattern GRAPH6 =
      Pattern.compile(">>(graph|sparse|digraph)6<<.*+|[:&][?-~]{2,}+");

  private UnreadFormats() {}

  /** The cause of an error, for a format's name and what to do about it. */
  static String refusal(String name, String advice) {
    return "this is " + name + ", which is not read. " + advice;
  }

  /** Throws if the text is in one of these formats. */
  static void refuse(String text, TopologyBuilder builder) {
    var lines = new Lines(text);
    if (!lines.advanceToData()) {
      return;
    }
    int line = lines.number();
    int start = text.indexOf(lines.line().charAt(0), lines.offset());
    String head = text.substring(start, Math.min(text.length(), start + HEAD));
    for (Unread format : UNREAD) {
      if (format.signature().matcher(head).lookingAt()) {
        throw builder.error(line, refusal(format.name(), format.advice()));
      }
    }
    if (isGraph6(text)) {
      throw builder.error(
          line,
          refusal(
              "graph6 or sparse6",
              "Convert it with NetworkX: read_graph6 or read_sparse6, then write_edgelist."));
    }
    if (text.indexOf('#', start) >= 0 && isTgf(text)) {
      throw builder.error(
          line, refusal("the Trivial Graph Format (TGF)", "Keep only the lines after the \"#\"."));
    }
    int terminals = terminalsOfOrLibrary(text);
    if (terminals > 0) {
      throw builder.error(
          terminals,
          refusal(
              "a Steiner problem of the OR-Library",
              "Remove the terminals, which begin on this line, and name them with --source and --receivers. Add --cost column3 for the weights."));
    }
    if (isLgl(text)) {
      throw builder.error(
          line,
          refusal("the LGL format", EXPORT)
              + " If the lines with # are comments, add --input-format edge-list.");
    }
  }

  /**
   * The line of the number k, if the text is "n m", then m weighted links, then k, and then k
   * nodes; otherwise 0.
   */
  private static int terminalsOfOrLibrary(String text) {
    var lines = new Lines(text);
    List<String> counts = lines.advanceOverTitles(title -> {}) ? lines.words() : List.of();
    if (counts.size() != 2 || !Numerals.allWhole(counts)) {
      return 0;
    }
    long links = 0;
    while (lines.advanceToData() && lines.words().size() == 3) {
      links++;
    }
    if (links != Numerals.whole(counts.get(1)) || !Numerals.isWhole(lines.line())) {
      return 0;
    }
    int line = lines.number();
    long stated = Numerals.whole(lines.line());
    long listed = 0;
    while (lines.advanceToData()) {
      listed += lines.words().size();
    }
    return listed > 0 && listed == stated ? line : 0;
  }

  /** In plain graph6, a line's first letter gives the number of vertices and so its length. */
  private static boolean isGraph6(String text) {
    for (var lines = new Lines(text); lines.advanceToData(); ) {
      String line = lines.line();
      int vertices = line.charAt(0) - '?';
      boolean sized =
          line.charAt(0) == '~' || line.length() == 1 + (vertices * (vertices - 1) / 2 + 5) / 6;
      if (!GRAPH6.matcher(line).matches() && !(sized && line.matches("[?-~]{2,}+"))) {
        return false;
      }
    }
    return true;
  }

  /** Nodes with their labels, a line with only "#", and links between those nodes. */
  private static boolean isTgf(String text) {
    Set<String> nodes = new HashSet<>();
    Set<String> labels = new HashSet<>();
    var lines = new Lines(text);
    while (lines.advance() && !lines.line().equals("#")) {
      List<String> words = Lines.isComment(lines.line()) ? List.of() : lines.words();
      if (!words.isEmpty() && !nodes.add(words.get(0))) {
        return false;
      }
      if (words.size() > 1 && !words.get(1).equals(words.get(0))) {
        labels.add(words.get(1));
      }
    }
    int links = 0;
    for (; lines.advanceToData(); links++) {
      List<String> words = lines.words();
      if (words.size() < 2 || !nodes.containsAll(words.subList(0, 2))) {
        return false;
      }
    }
    return links > 0 && !(nodes.containsAll(labels) && labels.size() == nodes.size());
  }

  /** Lines "# node", each above that node's neighbours and their weights. */
  private static boolean isLgl(String text) {
    Set<String> heads = new HashSet<>();
    Set<String> neighbours = new HashSet<>();
    boolean bare = true;
    for (var lines = new Lines(text); lines.advance(); ) {
      boolean head = lines.line().startsWith("#");
      List<String> words = head ? Lines.words(lines.line().substring(1)) : lines.words();
      if (head && words.size() == 1) {
        heads.add(words.get(0));
      } else if (!words.isEmpty()) {
        boolean weighted = words.size() == 2 && Numerals.isNumber(words.get(1));
        if (head || heads.isEmpty() || (words.size() > 1 && !weighted)) {
          return false;
        }
        neighbours.add(words.get(0));
        bare &= !weighted && words.get(0).matches("[^,;|]++");
      }
    }
    return (bare && !neighbours.isEmpty())
        || (heads.size() > 1 && heads.stream().anyMatch(neighbours::contains));
  }
}
