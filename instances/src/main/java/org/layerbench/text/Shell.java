package org.layerbench.text;

import java.util.ArrayList;
import java.util.List;

/** Keeps users' text as text in the commands that we print and run. */
public final class Shell {
  private Shell() {}

  /**
   * The words of a command. They are separated by white space, which single or double quotes keep.
   * Nothing else is special: not a backslash, a dollar or a semicolon.
   */
  public static List<String> split(String command) {
    List<String> words = new ArrayList<>();
    StringBuilder word = null;
    char quote = 0;
    for (int i = 0; i < command.length(); i++) {
      char letter = command.charAt(i);
      if (quote == 0 && Character.isWhitespace(letter)) {
        if (word != null) {
          words.add(word.toString());
        }
        word = null;
        continue;
      }
      word = word == null ? new StringBuilder() : word;
      if (quote == 0 ? letter == '"' || letter == '\'' : letter == quote) {
        quote = quote == 0 ? letter : 0;
      } else {
        word.append(letter);
      }
    }
    if (quote != 0) {
      throw new BadInputException(
          "the command " + Spelling.quote(command) + " has an unclosed quote.");
    }
    if (word != null) {
      words.add(word.toString());
    }
    return words;
  }

  /** The word as a POSIX shell must be given it. */
  public static String quote(String word) {
    return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
