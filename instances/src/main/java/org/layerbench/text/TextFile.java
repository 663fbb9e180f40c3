package org.layerbench.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.compress.MemoryLimitException;

/**
 * Reads text as people save it. This is the one place where bytes become characters.
 *
 * <p>A file packed with gzip, bzip2 or xz is unpacked, whatever its name.
 *
 * <p>The encoding is, in this order: what a byte-order mark says; UTF-16 where the zero bytes show
 * it; UTF-8 where the bytes are valid; what an XML declaration names; with a warning, Windows-1252
 * for the stray bytes of a UTF-8 file or else for all. Every kind of line end becomes {@code \n}.
 */
public final class TextFile {
  /** The largest file that is read, before and after unpacking. */
  static final int MAX_BYTES = 256 << 20;

  /** A download can pack a packed file again. */
  private static final int MAX_PACKINGS = 3;

  private static final Pattern PACKED_ENDING = Pattern.compile("(?i)(?<=.)\\.(gz|bz2|xz)$");
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final Pattern XML_ENCODING =
      Pattern.compile("\\A\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");

  private TextFile() {}

  /** The file's text. */
  public static String read(Path file, Consumer<String> warnings) {
    byte[] bytes = bytes(file);
    for (int i = 0; i < MAX_PACKINGS; i++) {
      Compression compression = Compression.of(bytes).orElse(null);
      if (compression != null) {
        bytes = unpack(bytes, compression, file);
      }
    }
    return decode(bytes, file.toString(), warnings);
  }

  /** At most {@code count} bytes from the start of the file, unpacked, as UTF-8. */
  public static String start(Path file, int count) throws IOException {
    try (var in =
        new PushbackInputStream(Files.newInputStream(file), Compression.SIGNATURE_BYTES)) {
      byte[] signature = in.readNBytes(Compression.SIGNATURE_BYTES);
      in.unread(signature);
      Compression compression = Compression.of(signature).orElse(null);
      try (InputStream plain = compression == null ? in : compression.unpack(in)) {
        return new String(plain.readNBytes(count), UTF_8);
      }
    }
  }

  /** The file's name without {@code .gz}, {@code .bz2} or {@code .xz}. */
  public static String unpackedName(Path file) {
    return PACKED_ENDING.matcher(String.valueOf(file.getFileName())).replaceFirst("");
  }

  /** The file's name without its extension: {@code x.gml} and {@code x.gml.gz} give {@code x}. */
  public static String stem(Path file) {
    String name = unpackedName(file);
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }

  /** The text in the bytes; {@code origin} names them in messages. */
  public static String decode(byte[] bytes, String origin, Consumer<String> warnings) {
    BinaryFormats.refuse(bytes, origin);
    List<String> encodingWarnings = new ArrayList<>();
    String text = characters(bytes, origin, encodingWarnings::add);
    if (text.indexOf('\0') >= 0) {
      throw BadInputException.in(origin, "this is not a text file. If it is packed, unpack it.");
    }
    encodingWarnings.forEach(warnings);
    int start = 0;
    while (start < text.length() && text.charAt(start) == '\uFEFF') {
      start++;
    }
    // DOS tools end a file with Ctrl-Z.
    int end = text.length() - (text.endsWith("\u001A") ? 1 : 0);
    return text.substring(start, end).replace("\r\n", "\n").replace('\r', '\n');
  }

  private static byte[] bytes(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw BadInputException.in(file, "this is a folder, where a file is needed.");
      }
      if (Files.isRegularFile(file)) {
        requireWithinLimit(file, Files.size(file), "the file");
        return Files.readAllBytes(file);
      }
      try (InputStream pipe = Files.newInputStream(file)) {
        byte[] bytes = pipe.readNBytes(MAX_BYTES + 1);
        requireWithinLimit(file, bytes.length, "the file");
        return bytes;
      }
    } catch (IOException e) {
      throw BadInputException.unreadable(file, e);
    }
  }

  /** Measures first and unpacks again, so that a file past the limit takes no memory. */
  private static byte[] unpack(byte[] packed, Compression compression, Path file) {
    try (InputStream measured = compression.unpack(new ByteArrayInputStream(packed))) {
      long size = 0;
      byte[] scratch = new byte[1 << 16];
      for (int read = 0; read >= 0; read = measured.read(scratch)) {
        size += read;
        requireWithinLimit(file, size, "unpacked, the file");
      }
      byte[] bytes = new byte[(int) size];
      try (InputStream in = compression.unpack(new ByteArrayInputStream(packed))) {
        new DataInputStream(in).readFully(bytes);
      }
      return bytes;
    } catch (MemoryLimitException e) {
      throw BadInputException.in(file, "its xz dictionary is too large. Unpack it with xz first.");
    } catch (IOException e) {
      throw BadInputException.in(
          file, "the " + compression + " data is damaged or cut short. Copy or download it again.");
    }
  }

  private static void requireWithinLimit(Path file, long size, String what) {
    if (size > MAX_BYTES) {
      throw BadInputException.in(
          file, what + " is past the size limit of " + (MAX_BYTES >> 20) + " MiB.");
    }
  }

  /** What a byte-order mark or the zero bytes show, and otherwise UTF-8. */
  private static Charset markedEncoding(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
      return UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0)) {
      return UTF_16BE;
    }
    return UTF_8;
  }

  private static String characters(byte[] bytes, String origin, Consumer<String> warnings) {
    Charset charset = markedEncoding(bytes);
    if (isValid(bytes, charset)) {
      return new String(bytes, charset);
    }
    if (!charset.equals(UTF_8)) {
      warnings.accept(origin + ": some bytes are not valid " + charset + "; they are replaced.");
      return new String(bytes, charset);
    }
    var declared = XML_ENCODING.matcher(new String(bytes, 0, Math.min(200, bytes.length), UTF_8));
    if (declared.find()
        && !declared.group(1).matches("(?i)utf.*|.*ascii")
        && Charset.isSupported(declared.group(1))) {
      return new String(bytes, Charset.forName(declared.group(1)));
    }
    CharBuffer text = CharBuffer.allocate(bytes.length);
    int strays = decodeWithStrays(bytes, text);
    if (text.flip().chars().filter(letter -> letter > Byte.MAX_VALUE).count() >= 2L * strays
        || startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      warnings.accept(
          origin + ": the file is UTF-8 but for some bytes; reading those as Windows-1252.");
      return text.toString();
    }
    warnings.accept(origin + ": the file is not UTF-8; reading it as Windows-1252.");
    return new String(bytes, WINDOWS_1252);
  }

  /** Decodes UTF-8 with Windows-1252 bytes in it, and returns how many of those there are. */
  private static int decodeWithStrays(byte[] bytes, CharBuffer text) {
    var decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    int strays = 0;
    for (; decoder.decode(in, text, true).isError(); strays++) {
      text.put(new String(new byte[] {in.get()}, WINDOWS_1252));
    }
    return strays;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
        return false;
      }
    }
    return true;
  }

  /** Whether most of the first even (0) or odd (1) bytes are zero, as for ASCII in UTF-16. */
  private static boolean mostlyZero(byte[] bytes, int parity) {
    int pairs = Math.min(bytes.length / 2, 200);
    int zeros = 0;
    for (int i = 0; i < pairs; i++) {
      zeros += bytes[2 * i + parity] == 0 ? 1 : 0;
    }
    return 2 * zeros > pairs;
  }

  private static boolean isValid(byte[] bytes, Charset charset) {
    var decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer scratch = CharBuffer.allocate(8192);
    CoderResult result;
    do {
      result = decoder.decode(in, scratch.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }
}
