package org.layerbench.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A short digest of some texts and files, which tells whether any of them has changed. */
public final class Sha256 {
  private static final int BYTES_KEPT = 10;

  private final MessageDigest digest;

  public Sha256() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }

  /** Adds the text's bytes, with nothing to mark its end. */
  public Sha256 add(String text) {
    digest.update(text.getBytes(UTF_8));
    return this;
  }

  /** Adds the file's bytes and their number. */
  public Sha256 add(Path file) {
    try (InputStream in = new FileInputStream(file.toFile())) {
      long size = in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      return add("\n" + size + "\n");
    } catch (IOException e) {
      throw BadInputException.unreadable(file, e);
    }
  }

  /** The first 20 hexadecimal digits. Call it once. */
  public String hex() {
    return HexFormat.of().formatHex(digest.digest(), 0, BYTES_KEPT);
  }
}
