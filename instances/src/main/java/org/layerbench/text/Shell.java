package org.layerbench.text;

/** Keeps users' text as text in the commands that we print. */
public final class Shell {
  private Shell() {}

  /** The word as a POSIX shell must be given it. */
  public static String quote(String word) {
    return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
