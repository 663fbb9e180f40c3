package org.layerbench.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;

/** The kinds of compression that are read, each known by its first bytes. */
enum Compression {
  GZIP("\\x1F\\x8B"),
  BZIP2("BZh[1-9](1AY&SY|\\x17rE8P\\x90)"),
  XZ("\\xFD7zXZ\\x00");

  /** The number of bytes in the longest signature. */
  static final int SIGNATURE_BYTES = 10;

  /** A header of xz can ask for gigabytes. The strongest preset, {@code xz -9}, needs 65 MiB. */
  private static final int MAX_XZ_KIB = 300 << 10;

  private final String signature;

  Compression(String signature) {
    this.signature = signature;
  }

  /** The compression of a file that begins with these bytes. */
  static Optional<Compression> of(byte[] bytes) {
    var start = new String(bytes, 0, Math.min(bytes.length, SIGNATURE_BYTES), ISO_8859_1);
    return Arrays.stream(values())
        .filter(kind -> Pattern.compile(kind.signature).matcher(start).lookingAt())
        .findFirst();
  }

  /** Unpacks every stream in the input: parallel compressors write several, one after another. */
  InputStream unpack(InputStream packed) throws IOException {
    var in = new BufferedInputStream(packed);
    return switch (this) {
      case GZIP -> new Members(in, GzipCompressorInputStream::new);
      case BZIP2 -> new Members(in, BZip2CompressorInputStream::new);
      case XZ ->
          XZCompressorInputStream.builder()
              .setInputStream(in)
              .setDecompressConcatenated(true)
              .setMemoryLimitKiB(MAX_XZ_KIB)
              .get();
    };
  }

  /** Unpacks one stream, and leaves the input just after it. */
  private interface Opener {
    InputStream open(InputStream packed) throws IOException;
  }

  /** Streams one after another. Zero bytes may follow each, as tapes and block devices add them. */
  private static final class Members extends InputStream {
    private final BufferedInputStream packed;
    private final Opener opener;
    private InputStream member;

    Members(BufferedInputStream packed, Opener opener) throws IOException {
      this.packed = packed;
      this.opener = opener;
      member = opener.open(packed);
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = member.read(into, offset, length);
      while (count < 0 && skipZeros()) {
        member = opener.open(packed);
        count = member.read(into, offset, length);
      }
      return count;
    }

    /** Returns whether anything follows them. */
    private boolean skipZeros() throws IOException {
      int next;
      do {
        packed.mark(1);
        next = packed.read();
      } while (next == 0);
      packed.reset();
      return next > 0;
    }

    @Override
    public void close() throws IOException {
      member.close();
    }
  }

  @Override
  public String toString() {
    return EnumWord.of(this);
  }
}
