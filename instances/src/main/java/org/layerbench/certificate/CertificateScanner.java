package org.layerbench.certificate;

import java.io.IOException;
import java.io.InputStream;
import org.layerbench.text.BadInputException;

/** Reads the words and numbers of a certificate from a stream, and counts its lines and bytes. */
final class CertificateScanner {
  static final int END_OF_FILE = -1;

  private static final int MAX_LINE_BYTES = 1 << 24;
  private static final int MAX_DIGITS = 18;
  private static final int MAX_KEYWORD_LENGTH = 20;

  private final InputStream in;
  private final String origin;
  private final byte[] buffer = new byte[1 << 14];
  private int position;
  private int filled;
  private long bytes;
  private long line = 1;
  private int column;
  private boolean inStatement;
  private int next;

  CertificateScanner(InputStream in, String origin) throws IOException {
    this.in = in;
    this.origin = origin;
    advance();
  }

  /** The line of the next character, counted from 1. */
  long line() {
    return line;
  }

  /** The next character, with {@code \n} for either kind of line end. */
  int peek() {
    return next;
  }

  /** Moves to the first word of a line that is neither empty nor a comment, or to the end. */
  void skipToStatement() throws IOException {
    inStatement = false;
    for (skipBlanks(); next == '\n' || next == '#'; skipBlanks()) {
      while (!atLineEnd()) {
        advance();
      }
      advance();
    }
    inStatement = true;
  }

  boolean atLineEnd() {
    return next == '\n' || next == END_OF_FILE;
  }

  boolean atDigit() {
    return next >= '0' && next <= '9';
  }

  /** Reads the character if it comes next. */
  boolean accept(char wanted) throws IOException {
    boolean found = next == wanted;
    if (found) {
      advance();
    }
    return found;
  }

  void expect(char wanted) throws IOException {
    if (!accept(wanted)) {
      throw expected("\"" + wanted + "\"");
    }
  }

  /** Requires that a word ends here, and moves to the next one on its line. */
  void endWord() throws IOException {
    if (!atWordEnd()) {
      throw expected("a space or the end of the line");
    }
    skipBlanks();
  }

  /** Reads a whole word. One that is too long for a keyword is cut short. */
  String keyword() throws IOException {
    var word = new StringBuilder();
    for (; !atWordEnd() && word.length() < MAX_KEYWORD_LENGTH; advance()) {
      word.append((char) next);
    }
    skipBlanks();
    return word.toString();
  }

  /** Reads a number that is a whole word. */
  long number() throws IOException {
    long value = digits();
    endWord();
    return value;
  }

  /** Reads a number that may be part of a word. */
  long digits() throws IOException {
    if (!atDigit()) {
      throw expected("a number");
    }
    long value = 0;
    for (int digits = 1; atDigit(); digits++, advance()) {
      if (digits > MAX_DIGITS) {
        throw malformed("a number is past the limit of " + MAX_DIGITS + " digits.");
      }
      value = 10 * value + next - '0';
    }
    return value;
  }

  BadInputException expected(String wanted) {
    String found =
        switch (next) {
          case END_OF_FILE -> "the end of the file";
          case '\n' -> "the end of the line";
          default -> Character.isISOControl(next) ? "the byte " + next : "\"" + (char) next + "\"";
        };
    return malformed("expected " + wanted + ", but found " + found + ".");
  }

  BadInputException malformed(String cause) {
    return BadInputException.at(origin, line, cause);
  }

  private boolean atWordEnd() {
    return next == ' ' || next == '\t' || atLineEnd();
  }

  private void skipBlanks() throws IOException {
    while (next == ' ' || next == '\t') {
      advance();
    }
  }

  private void advance() throws IOException {
    if (next == '\n') {
      line++;
      column = 0;
    }
    next = upcoming();
    position++;
    if (next == '\r' && upcoming() == '\n') {
      next = '\n';
      position++;
    }
    if (next > Byte.MAX_VALUE) {
      throw malformed("the byte " + next + " is not ASCII.");
    }
    if (!atLineEnd() && ++column > MAX_LINE_BYTES && inStatement) {
      throw malformed("the line is past the limit of " + (MAX_LINE_BYTES >> 20) + " MiB.");
    }
  }

  private int upcoming() throws IOException {
    if (position >= filled) {
      position = 0;
      filled = in.readNBytes(buffer, 0, buffer.length);
      bytes += filled;
      Certificate.requireWithinLimit(origin, bytes);
    }
    return filled == 0 ? END_OF_FILE : buffer[position] & 0xFF;
  }
}
