package dev.refrain.cli;

import dev.refrain.project.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice of equations. At most one of the options is given. */
final class RuleOptions {
  @Option(
      names = "--rules",
      paramLabel = "FILE",
      description = "Use the equations in FILE instead of the folder's. May be repeated.")
  List<Path> files = new ArrayList<>();

  @Option(names = "--no-rules", description = "Use no equations.")
  boolean none;

  /** The files to use; null for those that come with the inputs. */
  @Nullable List<TextFile> chosen() {
    return none || !files.isEmpty() ? files.stream().map(TextFile::read).toList() : null;
  }
}
