package io.gatepoint.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/** One line on a terminal that says what long work is doing, and is gone when it ends. */
final class ProgressLine implements AutoCloseable {
  private static final long QUIET_MILLIS = 1000;
  private static final long REFRESH_MILLIS = 200;
  private static final String ERASE = "\r\033[K";

  private final Console console;
  private final long started = System.nanoTime();
  private volatile String activity = "Starting";
  private @Nullable Timer timer;
  private boolean shown;

  private ProgressLine(Console console) {
    this.console = console;
  }

  static ProgressLine start(Console console) {
    ProgressLine line = new ProgressLine(console);
    if (console.terminal()) {
      line.schedule();
    }
    return line;
  }

  /** The launcher says whether standard error is a terminal; without it, Linux can tell. */
  static boolean hasTerminal() {
    String told = System.getProperty("gatepoint.cli.terminal");
    if (told != null) {
      return Boolean.parseBoolean(told);
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return false;
    }
  }

  private synchronized void schedule() {
    TimerTask refresh =
        new TimerTask() {
          @Override
          public void run() {
            draw();
          }
        };
    timer = new Timer("progress", /* isDaemon= */ true);
    timer.schedule(refresh, QUIET_MILLIS, REFRESH_MILLIS);
  }

  void say(String doing) {
    activity = doing;
  }

  synchronized void draw() {
    if (timer != null) {
      long seconds = Duration.ofNanos(System.nanoTime() - started).toSeconds();
      console.err().print(ERASE + activity + " (" + seconds + " s)");
      console.err().flush();
      shown = true;
    }
  }

  @Override
  public synchronized void close() {
    if (timer != null) {
      timer.cancel();
      timer = null;
    }
    if (shown) {
      console.err().print(ERASE);
      console.err().flush();
    }
  }
}
