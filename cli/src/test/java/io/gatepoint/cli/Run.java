package io.gatepoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;

/** One run of the command, in this process. */
record Run(int status, String out, String err) {
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  /** Runs a command line whose arguments have no spaces. */
  static Run of(String commandLine) {
    return withInput("", commandLine.split(" "));
  }

  static Run withInput(String input, String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintWriter(out),
            new PrintWriter(err),
            false);
    int status = Main.run(console, args);
    return new Run(status, out.toString(), err.toString());
  }

  /** Returns standard output, after checking that the run succeeded in silence. */
  String answer() {
    assertThat(err).isEmpty();
    assertThat(status).isZero();
    return out;
  }

  JsonNode json() throws IOException {
    return JSON.readTree(answer());
  }
}
