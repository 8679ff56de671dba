package dev.refrain.benchmarks.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/** The inputs of the benchmarks, as files that Refrain reads. */
public interface Corpora {
  /** The drawing corpora of the babble paper. */
  List<String> DRAWINGS = List.of("nuts-bolts", "wheels", "dials", "furniture");

  /** One of DreamCoder's compression steps, with the sizes that babble's authors recorded. */
  record Task(
      String domain,
      Path file,
      int size,
      OptionalInt dreamCoder,
      OptionalInt babble,
      OptionalInt babbleWithEquations) {}

  /** The folder has {@code corpora}, or else clones. What must be converted goes to the scratch. */
  static Corpora in(Path folder, Path scratch) {
    Path gathered = folder.resolve("corpora");
    return Files.isDirectory(gathered)
        ? new OneFolder(gathered)
        : new Repositories(folder, scratch);
  }

  /** A {@code .rfn} file of drawings, one a line. {@code NAME-clean} lacks the idle transforms. */
  Path drawings(String name) throws IOException;

  Path drawingEquations(String name) throws IOException;

  /** A corpus in Stitch's JSON. */
  Path stitch(String name) throws IOException;

  /** The tasks of the first two runs of each domain. */
  List<Task> dreamCoder() throws IOException;

  Path dreamCoderEquations(String domain) throws IOException;

  /** A {@code .rfn} file with one definition for each cone, whose parameters are its inputs. */
  Path circuit(String name) throws IOException;

  Path booleanEquations() throws IOException;
}
