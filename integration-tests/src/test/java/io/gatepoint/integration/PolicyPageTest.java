package io.gatepoint.integration;

import static org.assertj.core.api.Assertions.assertThat;

import io.gatepoint.core.Gatepoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tables of docs/policy.md, against the policy of every bundled module. */
class PolicyPageTest {
  private static final Path PAGE = Path.of("../docs/policy.md");
  private static final Pattern KEY_AND_DEFAULT =
      Pattern.compile("^\\| `(gatepoint\\.[a-z0-9.-]+)` \\| `([^`]+)` \\|", Pattern.MULTILINE);

  @Test
  void listsEveryKeyWithItsDefault() throws IOException {
    Map<String, String> listed =
        KEY_AND_DEFAULT
            .matcher(Files.readString(PAGE))
            .results()
            .collect(Collectors.toMap(row -> row.group(1), row -> row.group(2)));

    assertThat(listed).isEqualTo(Gatepoint.create().policy());
  }

  @Test
  void itsExampleIsAValidPolicy(@TempDir Path folder) throws IOException {
    String example = Files.readString(PAGE).split("```properties", 2)[1].split("```", 2)[0];
    Path file = Files.writeString(folder.resolve("example.properties"), example);

    assertThat(Gatepoint.builder().policyFile(file).build().policy())
        .isNotEqualTo(Gatepoint.create().policy());
  }
}
