package io.gatepoint.io.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  @TempDir Path directory;

  @Test
  void aFailureHalfwayLeavesTheEarlierFileAndNothingElse() throws IOException {
    Path map = Files.writeString(directory.resolve("map.svg"), "earlier");
    OutputFile.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };

    assertThatIOException().isThrownBy(() -> OutputFile.write(map, failing));

    assertThat(map).hasContent("earlier");
    assertThat(directory.toFile().list()).containsExactly("map.svg");
  }

  @Test
  void aLinkStillLeadsToTheFileThatWasReplaced() throws IOException {
    Path map = Files.writeString(directory.resolve("map.svg"), "earlier");
    Path link = Files.createSymbolicLink(directory.resolve("link.svg"), map);

    OutputFile.write(link, out -> out.write('a'));

    assertThat(link).isSymbolicLink();
    assertThat(map).hasContent("a");
  }
}
