package org.layerbench.outside;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Messages between Layerbench and a {@link PluginHost}: lists of strings, each after its length.
 */
final class PluginProtocol {
  static final String DONE = "done";
  static final String FAILED = "failed";

  /** Tells a message from what a JVM may print before the host has taken over its output. */
  private static final int START = 0xFE4C4259;

  private PluginProtocol() {}

  static void send(DataOutputStream out, List<String> message) throws IOException {
    out.writeInt(START);
    out.writeInt(message.size());
    for (String part : message) {
      byte[] bytes = part.getBytes(UTF_8);
      out.writeInt(bytes.length);
      out.write(bytes);
    }
    out.flush();
  }

  static List<String> receive(DataInputStream in, int maxBytes) throws IOException {
    int window = in.readInt();
    while (window != START) {
      window = window << 8 | in.readUnsignedByte();
    }
    List<String> message = new ArrayList<>();
    for (int parts = in.readInt(); parts > 0; parts--) {
      int length = in.readInt();
      if (length < 0 || length > maxBytes) {
        throw OutsideAlgorithm.tooLong();
      }
      byte[] bytes = new byte[length];
      in.readFully(bytes);
      message.add(new String(bytes, UTF_8));
    }
    return message;
  }
}
