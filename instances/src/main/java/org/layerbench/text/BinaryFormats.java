package org.layerbench.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.regex.Pattern;

/** Names the files that people mistake for text, and says how to get text out of each. */
final class BinaryFormats {
  private static final int HEAD = 1 << 16;
  private static final String ZIP = "PK\\x03\\x04";
  private static final String SAVE_SHEET = "Save the sheet as CSV.";
  private static final String UNPACK = "Unpack it, and name one file in it.";
  private static final String RECOMPRESS = "Unpack it first; gzip, bzip2 and xz are read.";
  private static final String SAVETXT = "Save the array with numpy.savetxt.";

  private record Known(Pattern signature, String name, String advice) {
    Known(String signature, String name, String advice) {
      this(Pattern.compile(signature, Pattern.DOTALL), name, advice);
    }
  }

  /** Several formats are zip archives inside, so they come before the plain archive. */
  private static final List<Known> KNOWN =
      List.of(
          new Known(ZIP + ".*?xl/(workbook|worksheets|_rels)", "an Excel workbook", SAVE_SHEET),
          new Known(ZIP + ".*?opendocument\\.spreadsheet", "an OpenDocument workbook", SAVE_SHEET),
          new Known(ZIP + ".*?Index/Document\\.iwa", "a Numbers workbook", SAVE_SHEET),
          new Known(ZIP + ".*?word/document", "a Word document", "Save it as plain text."),
          new Known(ZIP + ".*?Project_bytes", "a Gephi project", "Export the graph as GraphML."),
          new Known(ZIP + ".{26}[ -~]{1,200}\\.npy", "a NumPy or SciPy .npz archive", SAVETXT),
          new Known(
              "PK(\\x03\\x04|\\x05\\x06)",
              "a zip archive",
              UNPACK + " If it is a workbook, save the sheet as CSV."),
          new Known(".{257}ustar(\\x00|  \\x00)", "a tar archive", UNPACK),
          new Known("7z\\xBC\\xAF\\x27\\x1C", "a 7-Zip archive", UNPACK),
          new Known("Rar!\\x1A\\x07", "a RAR archive", UNPACK),
          new Known("\\x28\\xB5\\x2F\\xFD", "a Zstandard (zstd) file", RECOMPRESS),
          new Known("\\x04\\x22\\x4D\\x18", "an LZ4 file", RECOMPRESS),
          new Known("\\x1F\\x9D", "a .Z file", RECOMPRESS),
          new Known("\\x5D\\x00\\x00..\\xFF{8}", "an LZMA file", RECOMPRESS),
          new Known("\\xD0\\xCF\\x11\\xE0", "an Excel workbook or other Office file", SAVE_SHEET),
          new Known(
              "MATLAB \\d\\.\\d MAT-file|Octave-1-[LB]",
              "a MATLAB .mat file",
              "Save the matrix with writematrix(full(A), 'net.csv')."),
          new Known("\\x93NUMPY", "a NumPy .npy file", SAVETXT),
          new Known(
              "\\x80[\\x02-\\x05]|ccopy_?reg\\n",
              "a Python pickle",
              "Load it in Python, and save the graph with networkx.write_graphml."),
          new Known(
              "RD[ABX][23]\\n|X\\n\\x00\\x00\\x00[\\x02\\x03]",
              "an R data file",
              "Load it in R, and save the links with write.csv."),
          new Known("\\x89HDF\\r\\n", "an HDF5 file", "Save the links as CSV."),
          new Known("PAR1\\x15|ARROW1\\x00", "a Parquet or Arrow file", "Save the links as CSV."),
          new Known("SQLite format 3\\x00", "an SQLite database", "Save the links as CSV."),
          new Known("\\xE2\\x9B\\xBE gt", "a graph-tool file", "Save the graph as GraphML."),
          new Known("\\{\\\\rtf\\d", "rich text (RTF)", "Save it as plain text."),
          new Known(
              "%PDF-\\d|\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a",
              "a PDF file or a picture", "Give the data from which it was drawn."));

  private BinaryFormats() {}

  /** Throws if the bytes are in one of the known formats. */
  static void refuse(byte[] bytes, String origin) {
    var head = new String(bytes, 0, Math.min(bytes.length, HEAD), ISO_8859_1);
    for (Known format : KNOWN) {
      if (format.signature().matcher(head).lookingAt()) {
        throw BadInputException.in(
            origin, "this is " + format.name() + ", which is not read. " + format.advice());
      }
    }
  }
}
