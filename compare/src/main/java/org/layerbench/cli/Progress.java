package org.layerbench.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.function.LongSupplier;

/**
 * Shows how much is done and the time left: as a bar where standard error is a terminal, and
 * elsewhere as a line now and then, so that a short command logs nothing. Work of unknown length
 * shows its number of steps and a text.
 */
final class Progress implements AutoCloseable {
  /** Stands for a total that is not known. */
  static final long UNKNOWN = Long.MAX_VALUE;

  private static final int WIDTH = 30;
  private static final long REDRAW_NANOS = Duration.ofMillis(100).toNanos();
  private static final long FIRST_LINE_NANOS = Duration.ofSeconds(10).toNanos();
  private static final long MAX_LOG_INTERVAL_NANOS = Duration.ofMinutes(5).toNanos();

  private final PrintWriter err;
  private final long total;
  private final boolean terminal;
  private final LongSupplier nanoClock;
  private final long start;
  private long shownAt;
  private long done;
  private String text = "";
  private int drawnLength;
  private boolean closed;

  Progress(PrintWriter err, long total) {
    this(err, total, Boolean.getBoolean("layerbench.terminal"), System::nanoTime);
  }

  Progress(PrintWriter err, long total, boolean terminal, LongSupplier nanoClock) {
    this.err = err;
    this.total = total;
    this.terminal = terminal;
    this.nanoClock = nanoClock;
    start = nanoClock.getAsLong();
    shownAt = start;
    draw();
  }

  /** A step of work of unknown length, with a few words on where it stands. */
  synchronized void step(String newText) {
    text = ", " + newText;
    step();
  }

  synchronized void step() {
    done++;
    long silence = nanoClock.getAsLong() - shownAt;
    if (terminal) {
      if (silence > REDRAW_NANOS || done < WIDTH) {
        draw();
      }
    } else if (!closed && done < total && silence >= pauseBetweenLines()) {
      err.println("progress: " + state());
    }
  }

  /** It grows with the time spent, so that a long run's log stays short. */
  private long pauseBetweenLines() {
    return Math.max(FIRST_LINE_NANOS, Math.min(MAX_LOG_INTERVAL_NANOS, (shownAt - start) / 2));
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

  private String state() {
    shownAt = nanoClock.getAsLong();
    if (total == UNKNOWN) {
      return "step " + done + text;
    }
    if (done == 0) {
      return "0/" + total;
    }
    var left = Duration.ofSeconds(Math.round((shownAt - start) / 1e9 / done * (total - done)));
    String clock =
        String.format(
            Locale.ROOT,
            left.toHours() > 0 ? "%d:%02d:%02d" : "%2$d:%3$02d",
            left.toHours(),
            left.toMinutesPart(),
            left.toSecondsPart());
    return done + "/" + total + ", " + clock + " left";
  }

  private void draw() {
    if (!terminal || closed || total == 0) {
      return;
    }
    int filled = (int) Math.min(WIDTH, WIDTH * done / total);
    String gauge = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] ";
    String bar = (total == UNKNOWN ? "" : gauge) + state();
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
