package dev.refrain.benchmarks.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepositoriesTest {
  @TempDir Path clones;
  @TempDir Path scratch;

  private void publish(String folder, String name, String bytes) throws IOException {
    Files.writeString(
        Files.createDirectories(clones.resolve(folder)).resolve(name), bytes, ISO_8859_1);
  }

  @Test
  void aCircuitIsCutIntoCones() throws IOException {
    // Gates 3 and 4 are (2 and 1) and (not 2 and not 1), and gate 5 says that neither holds.
    publish("benchmarks/arithmetic", "xor.aig", "aig 5 2 0 1 3\n10\n\2\2\3\2\1\2");
    assertThat(Corpora.in(clones, scratch).circuit("xor"))
        .hasContent(
            "(define (cone-1 s0 s1 s2 s3 s4 s5)"
                + " (AND (NOT (AND (NOT s0) (NOT s1))) (NOT (AND s0 s1))))");
  }

  @Test
  void publishedConesBecomeDefinitions() throws IOException {
    publish("egg-stitch/data/domains/epfl-circuits", "nor.json", "[\"(not (or $0 $1))\"]");
    assertThat(Corpora.in(clones, scratch).circuit("nor"))
        .hasContent("(define (cone-1 s0 s1 s2 s3 s4 s5) (NOT (OR s0 s1)))");
  }

  @Test
  void aMissingFileNamesItsRepository() {
    assertThatThrownBy(() -> Corpora.in(clones, scratch).drawings("wheels"))
        .hasMessageContaining("wheels.bab: no such file; clone github.com/dcao/babble");
  }
}
