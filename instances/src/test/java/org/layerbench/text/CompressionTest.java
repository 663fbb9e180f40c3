package org.layerbench.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Packed files are read; archives and other binary files are refused by name. */
class CompressionTest {
  private static final String TEXT = "Zürich Oslo\nOslo Lima\n";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void readsEveryStreamOfAPackedFile(Compression kind) throws IOException {
    byte[] packed = pack(kind, TEXT.getBytes(UTF_8));
    assertThat(read(packed)).isEqualTo(TEXT);
    assertThat(TextFile.start(folder.resolve("net"), 7)).isEqualTo("Zürich");
    assertThat(read(repeat(packed, 2))).isEqualTo(TEXT + TEXT);
    assertThat(read(Arrays.copyOf(packed, packed.length + 512))).isEqualTo(TEXT);
    assertThat(read(repeat(Arrays.copyOf(packed, packed.length + 4), 2))).isEqualTo(TEXT + TEXT);
    assertThat(read(pack(Compression.GZIP, packed))).isEqualTo(TEXT);
    assertThat(read(pack(kind, TEXT.getBytes(UTF_16)))).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @EnumSource
  void damageNeverGivesAnotherText(Compression kind) throws IOException {
    byte[] packed = pack(kind, TEXT.getBytes(UTF_8));
    for (int at = Compression.SIGNATURE_BYTES; at < packed.length; at++) {
      byte[] cut = Arrays.copyOf(packed, at);
      assertThatThrownBy(() -> read(cut)).hasMessageContaining(kind + " data is damaged");
      byte[] changed = packed.clone();
      changed[at] ^= 0x55;
      try {
        assertThat(read(changed)).isEqualTo(TEXT);
      } catch (BadInputException e) {
        assertThat(e).hasMessageContaining(kind + " data is damaged");
      }
    }
  }

  @Test
  void theSizeLimitHoldsAfterUnpacking() throws IOException {
    byte[] mebibyte = pack(Compression.GZIP, new byte[1 << 20]);
    assertThatThrownBy(() -> read(repeat(mebibyte, (TextFile.MAX_BYTES >> 20) + 1)))
        .hasMessageEndingWith("unpacked, the file is past the size limit of 256 MiB.");
  }

  @ParameterizedTest
  @CsvSource({"x.gml.gz,x", "x.v2.json.XZ,x.v2", "x.bz2,x", "x.gml,x", ".gz,.gz"})
  void theStemHasNoEndingOfACompression(String name, String stem) {
    assertThat(TextFile.stem(Path.of(name))).isEqualTo(stem);
  }

  @ParameterizedTest
  @CsvSource({"xl/workbook.xml,Excel workbook", "arr_0.npy,.npz archive", "net.gml,zip archive"})
  void namesWhatAZipArchiveHolds(String entry, String name) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(entry));
    }
    assertThatThrownBy(() -> read(bytes.toByteArray())).hasMessageContaining(name);
  }

  @Test
  void namesAPackedTarArchive() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var tar = new TarArchiveOutputStream(bytes)) {
      tar.putArchiveEntry(new TarArchiveEntry("net.gml"));
      tar.closeArchiveEntry();
    }
    assertThatThrownBy(() -> read(pack(Compression.GZIP, bytes.toByteArray())))
        .hasMessageContaining("a tar archive");
  }

  @ParameterizedTest
  @CsvSource({
    "'MATLAB 5.0 MAT-file, Platform',writematrix",
    "\u0093NUMPY\u0001x,numpy.savetxt",
    "\u0080\u0004\u0095,a Python pickle",
    "(\u00B5/\u00FD,zstd"
  })
  void namesOtherBinaryFiles(String start, String words) {
    assertThatThrownBy(() -> read(start.getBytes(ISO_8859_1))).hasMessageContaining(words);
  }

  @Test
  void textMayBeginLikeASignature() throws IOException {
    for (String text : new String[] {"BZh1 BZh2\n", "PK LHR\n", "MATLAB 5\n"}) {
      assertThat(read(text.getBytes(UTF_8))).isEqualTo(text);
    }
  }

  private String read(byte[] bytes) throws IOException {
    return TextFile.read(Files.write(folder.resolve("net"), bytes), Assertions::fail);
  }

  private static byte[] repeat(byte[] bytes, int times) {
    return new String(bytes, ISO_8859_1).repeat(times).getBytes(ISO_8859_1);
  }

  private static byte[] pack(Compression kind, byte[] plain) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        switch (kind) {
          case GZIP -> new GZIPOutputStream(bytes);
          case BZIP2 -> new BZip2CompressorOutputStream(bytes, 1);
          case XZ -> new XZOutputStream(bytes, new LZMA2Options(0));
        }) {
      out.write(plain);
    }
    return bytes.toByteArray();
  }
}
