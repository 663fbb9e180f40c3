package org.layerbench.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static final String TEXT = "Zürich, 5 €\nOslo\n";

  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void followsAByteOrderMark(String charset) {
    assertThat(decode(("\uFEFF" + TEXT).getBytes(Charset.forName(charset)))).isEqualTo(TEXT);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void needsNoMark(String charset) {
    assertThat(decode(TEXT.getBytes(Charset.forName(charset)))).isEqualTo(TEXT);
    assertThat(warnings).isEmpty();
  }

  @Test
  void fallsBackOnWindows1252WithAWarning() {
    assertThat(decode(TEXT.getBytes(Charset.forName("windows-1252")))).isEqualTo(TEXT);
    assertThat(warnings).containsExactly("net: the file is not UTF-8; reading it as Windows-1252.");
  }

  @Test
  void aStrayByteSpoilsNoOtherLetter() {
    byte[] bytes = (TEXT + "?").getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE9;
    assertThat(decode(bytes)).isEqualTo(TEXT + "é");
    assertThat(warnings).hasSize(1);
  }

  @Test
  void warnsOfUtf16ThatIsCutShort() {
    assertThat(decode(Arrays.copyOf("abc".getBytes(UTF_16LE), 5))).startsWith("ab");
    assertThat(warnings).singleElement().asString().contains("not valid UTF-16LE");
  }

  @Test
  void followsAnXmlDeclarationUnlessTheFileWasSavedAgain() {
    String xml = "<?xml version='1.0' encoding='ISO-8859-1'?><a>Köln</a>";
    assertThat(decode(xml.getBytes(ISO_8859_1))).isEqualTo(xml);
    assertThat(decode(xml.getBytes(UTF_8))).isEqualTo(xml);
    assertThat(warnings).isEmpty();
  }

  @Test
  void makesEveryLineEndTheSame() {
    assertThat(decode("a\r\nb\rc\nd\u001A".getBytes(UTF_8))).isEqualTo("a\nb\nc\nd");
  }

  @Test
  void refusesWhatIsNoTextFile(@TempDir Path folder) throws IOException {
    assertThatThrownBy(() -> decode(new byte[] {0x1F, (byte) 0x8B, 8, 0, 1, 2, 3, 4}))
        .hasMessageContaining("unpack it");
    assertThat(warnings).isEmpty();
    assertThatThrownBy(() -> TextFile.read(folder, warnings::add)).hasMessageContaining("a folder");
    Path file = folder.resolve("net.json");
    assertThatThrownBy(() -> TextFile.read(file, warnings::add))
        .isInstanceOf(BadInputException.class)
        .hasMessage(file + ": cannot read it: no such file or folder.");
    try (var sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(TextFile.MAX_BYTES + 1L);
    }
    assertThatThrownBy(() -> TextFile.read(file, warnings::add))
        .hasMessageEndingWith("past the size limit of 256 MiB.");
  }

  private String decode(byte[] bytes) {
    return TextFile.decode(bytes, "net", warnings::add);
  }
}
