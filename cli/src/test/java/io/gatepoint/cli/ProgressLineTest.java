package io.gatepoint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  private static String shown(boolean terminal) {
    StringWriter err = new StringWriter();
    PrintWriter out = new PrintWriter(Writer.nullWriter());
    Console console =
        new Console(InputStream.nullInputStream(), out, new PrintWriter(err), terminal);
    try (ProgressLine line = ProgressLine.start(console)) {
      line.say("Solving");
      line.draw();
    }
    return err.toString();
  }

  @Test
  void aTerminalSeesProgressWhichIsErasedAtTheEnd() {
    assertThat(shown(true)).contains("Solving").endsWith("\r\033[K");
  }

  @Test
  void aFileOrPipeSeesNone() {
    assertThat(shown(false)).isEmpty();
  }
}
