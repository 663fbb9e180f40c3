package org.layerbench.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apiguardian.api.API;
import org.layerbench.certificate.Statement.EndLine;
import org.layerbench.code.Rates;
import org.layerbench.network.Instance;
import org.layerbench.text.AtomicFile;
import org.layerbench.text.BadInputException;

/**
 * A certificate that has yet to be checked (docs/certificates.md). {@code Solution.certify} checks
 * it. It is read as a stream, and only the steps of one refutation are held in memory. Thread-safe.
 */
@API(status = STABLE)
public final class Certificate {
  private static final int MAX_BYTES = 1 << 28;
  private static final byte[] GZIP_MARK = {0x1F, (byte) 0x8B};

  private interface Source {
    InputStream open() throws IOException;
  }

  private final String origin;
  private final Source source;

  private Certificate(String origin, Source source) {
    this.origin = origin;
    this.source = source;
  }

  /** The certificate in a file, which may be compressed with gzip. It is read when it is used. */
  public static Certificate inFile(Path file) {
    return new Certificate(
        file.toString(),
        () -> {
          if (Files.isDirectory(file)) {
            throw BadInputException.in(file, "this is a folder, where a file is needed.");
          }
          requireWithinLimit(file.toString(), Files.size(file));
          return Files.newInputStream(file);
        });
  }

  /** The certificate with this text; {@code origin} names it in messages. */
  public static Certificate ofText(String text, String origin) {
    return new Certificate(origin, () -> new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  /** Writes the file atomically, compressed with gzip if its name ends in {@code .gz}. */
  public void write(Path file) {
    AtomicFile.writeBytes(
        file,
        out -> {
          try (InputStream raw = source.open();
              InputStream text = unpacked(raw)) {
            if (file.toString().endsWith(".gz")) {
              var packed = new GZIPOutputStream(out);
              text.transferTo(packed);
              packed.finish();
            } else {
              text.transferTo(out);
            }
          }
        });
  }

  /**
   * Checks that no code is fairer than the rates, which the checker of codes must have derived from
   * a code without interior decoding.
   *
   * @param mayBeAmongPaths whether to accept a certificate that covers only codes made of paths
   * @return whether it is such a certificate
   * @throws InvalidCertificateException if the certificate does not show that
   * @throws BadInputException if it cannot be read, is malformed or is past a limit
   */
  @API(status = INTERNAL)
  public boolean check(Instance instance, Rates rates, boolean mayBeAmongPaths) {
    try (InputStream raw = source.open();
        InputStream text = unpacked(raw)) {
      var claim = new Claim(instance, rates, mayBeAmongPaths);
      check(new CertificateReader(text, origin), claim);
      return claim.isAmongPaths();
    } catch (IOException e) {
      throw BadInputException.unreadable(origin, e);
    }
  }

  private void check(CertificateReader reader, Claim claim) throws IOException {
    Statement statement;
    do {
      statement = reader.next();
      try {
        claim.check(statement);
      } catch (BrokenRuleException e) {
        throw new InvalidCertificateException(
            "%s:%s: the certificate does not hold: %s."
                .formatted(origin, reader.line(), e.getMessage()));
      }
    } while (!(statement instanceof EndLine));
  }

  private static InputStream unpacked(InputStream raw) throws IOException {
    var in = new PushbackInputStream(raw, GZIP_MARK.length);
    byte[] start = in.readNBytes(GZIP_MARK.length);
    in.unread(start);
    return Arrays.equals(start, GZIP_MARK) ? new GZIPInputStream(in, 1 << 13) : in;
  }

  static void requireWithinLimit(String origin, long bytes) {
    if (bytes > MAX_BYTES) {
      throw BadInputException.in(
          origin, "the certificate is past the size limit of " + (MAX_BYTES >> 20) + " MiB.");
    }
  }
}
