package org.layerbench.topology;

import org.layerbench.rows.Lines;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;

/** A cursor over the tokens of Graphviz's DOT language. */
final class DotLexer {
  private enum Kind {
    WORD,
    QUOTED,
    MARK,
    END
  }

  private final String text;
  private final TopologyBuilder builder;
  private int at;
  private int line = 1;
  private int tokenLine = 1;
  private Kind kind = Kind.END;
  private String value = "";

  DotLexer(String text, TopologyBuilder builder) {
    this.text = text;
    this.builder = builder;
    advance();
  }

  int line() {
    return tokenLine;
  }

  boolean atEnd() {
    return kind == Kind.END;
  }

  /** Whether the token is this mark or keyword. */
  boolean at(String expected) {
    return kind != Kind.QUOTED && value.equalsIgnoreCase(expected);
  }

  boolean atId() {
    return kind == Kind.WORD || kind == Kind.QUOTED;
  }

  /** Consumes the token if it is this mark or keyword. */
  boolean take(String expected) {
    boolean found = at(expected);
    if (found) {
      advance();
    }
    return found;
  }

  void require(String expected) {
    if (!take(expected)) {
      throw unexpected('"' + expected + '"');
    }
  }

  /** A name or a value. Of its escapes, only quotes and line breaks are resolved. */
  String id() {
    var id = new StringBuilder();
    do {
      if (!atId()) {
        throw unexpected("a name");
      }
      id.append(value);
      advance();
    } while (take("+"));
    return id.toString();
  }

  BadInputException unexpected(String wanted) {
    String found = atEnd() ? "the file ends" : "there is " + Spelling.quote(value);
    return builder.error(tokenLine, "broken DOT: " + wanted + " is expected, but " + found + ".");
  }

  private void advance() {
    skipBlanks();
    tokenLine = line;
    int start = at;
    if (at == text.length()) {
      kind = Kind.END;
    } else if (text.charAt(at) == '"' || text.charAt(at) == '<') {
      kind = Kind.QUOTED;
      value = text.charAt(at) == '"' ? quoted() : html();
      return;
    } else if (text.startsWith("->", at) || text.startsWith("--", at)) {
      kind = Kind.MARK;
      at += 2;
    } else if (inWord(at) || (text.charAt(at) == '-' && inWord(at + 1))) {
      kind = Kind.WORD;
      do {
        at++;
      } while (inWord(at));
    } else {
      kind = Kind.MARK;
      at++;
    }
    value = text.substring(start, at);
  }

  private boolean inWord(int index) {
    char letter = index < text.length() ? text.charAt(index) : ' ';
    return Character.isLetterOrDigit(letter)
        || letter == '_'
        || letter == '.'
        || (letter > '~' && !Lines.isBlank(letter));
  }

  private void skipBlanks() {
    while (at < text.length()) {
      if (text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        if (end < 0) {
          throw builder.error(line, "the comment on this line is never closed.");
        }
        moveTo(end + 2);
      } else if (text.charAt(at) == '#' || text.startsWith("//", at)) {
        int end = text.indexOf('\n', at);
        moveTo(end < 0 ? text.length() : end);
      } else if (Lines.isBlank(text.charAt(at))) {
        moveTo(at + 1);
      } else {
        return;
      }
    }
  }

  private void moveTo(int end) {
    for (; at < end; at++) {
      line += text.charAt(at) == '\n' ? 1 : 0;
    }
  }

  private String quoted() {
    var string = new StringBuilder();
    for (int i = at + 1; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter == '"') {
        moveTo(i + 1);
        return string.toString();
      }
      if (letter != '\\' || i + 1 == text.length()) {
        string.append(letter);
      } else if (text.charAt(++i) != '\n') {
        string.append(text.charAt(i) == '"' ? "" : "\\").append(text.charAt(i));
      }
    }
    throw builder.error(line, "the quote on this line is never closed.");
  }

  /** The text of an HTML string, with a space for each tag. */
  private String html() {
    var string = new StringBuilder();
    int depth = 0;
    for (int i = at; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter == '<') {
        depth++;
      } else if (letter == '>' && --depth == 0) {
        moveTo(i + 1);
        return string.toString().strip();
      } else if (depth == 1) {
        string.append(letter == '>' ? ' ' : letter);
      }
    }
    throw builder.error(line, "the \"<\" on this line is never closed.");
  }
}
