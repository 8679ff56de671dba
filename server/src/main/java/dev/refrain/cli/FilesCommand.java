package dev.refrain.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Parameters;

/** A command that works on files and folders. */
abstract class FilesCommand extends Subcommand {
  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "A source file, or a folder of them.")
  List<Path> paths;
}
