package org.layerbench.cli;

import java.io.PrintWriter;
import java.time.Duration;

/** A progress bar with the time left, drawn only where standard error is a terminal. */
final class Progress implements AutoCloseable {
  private static final boolean TERMINAL = Boolean.getBoolean("layerbench.terminal");
  private static final int WIDTH = 30;
  private static final long REDRAW_NANOS = Duration.ofMillis(100).toNanos();

  private final PrintWriter err;
  private final long total;
  private final long start = System.nanoTime();
  private long drawnAt = start;
  private long done;
  private int drawnLength;
  private boolean closed;

  Progress(PrintWriter err, long total) {
    this.err = err;
    this.total = total;
    draw();
  }

  synchronized void step() {
    done++;
    if (System.nanoTime() - drawnAt > REDRAW_NANOS || done < WIDTH) {
      draw();
    }
  }

  /** Prints a line without tearing the bar. */
  synchronized void println(String line) {
    erase();
    err.println(line);
    draw();
  }

  @Override
  public synchronized void close() {
    closed = true;
    erase();
  }

  private void draw() {
    if (!TERMINAL || closed || total == 0) {
      return;
    }
    drawnAt = System.nanoTime();
    int filled = (int) Math.min(WIDTH, WIDTH * done / total);
    String bar = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + "/" + total;
    if (done > 0) {
      long left = Math.round((drawnAt - start) / 1e9 / done * (total - done));
      bar += ", %d:%02d left".formatted(left / 60, left % 60);
    }
    erase();
    err.print(bar);
    err.flush();
    drawnLength = bar.length();
  }

  private void erase() {
    if (drawnLength > 0) {
      err.print("\r" + " ".repeat(drawnLength) + "\r");
      err.flush();
      drawnLength = 0;
    }
  }
}
