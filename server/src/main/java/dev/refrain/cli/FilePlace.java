package dev.refrain.cli;

import dev.refrain.project.Project;
import dev.refrain.project.RealPaths;
import dev.refrain.text.InputException;
import dev.refrain.text.LineIndex;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** A place as {@code check} prints it. Lines and UTF-16 columns count from one. */
record FilePlace(Path file, int line, int column) {
  private static final Pattern SPELLING =
      Pattern.compile("(?s)(.+):([1-9]\\d{0,8}):([1-9]\\d{0,8}):?");

  static final class Converter implements ITypeConverter<FilePlace> {
    @Override
    public FilePlace convert(String word) {
      Matcher parts = SPELLING.matcher(word);
      if (!parts.matches()) {
        throw new TypeConversionException("expected a place such as src/a.scm:12:3");
      }
      return new FilePlace(
          Path.of(parts.group(1)),
          Integer.parseInt(parts.group(2)),
          Integer.parseInt(parts.group(3)));
    }
  }

  /**
   * The offset in the file's text.
   *
   * @throws InputException if the text has no such place
   */
  int offset(String text) {
    LineIndex lines = new LineIndex(text);
    int offset = lines.offset(line - 1, column - 1);
    if (!lines.position(offset).equals(new LineIndex.Position(line - 1, column - 1))) {
      throw new InputException(this + ": the file has no such place");
    }
    return offset;
  }

  /**
   * What {@code check} may have been given, the likeliest first: the project, or else the file's
   * folder and those above it in the working folder; at last the file alone.
   */
  List<List<Path>> surroundings() {
    Path here = RealPaths.of(Path.of(""));
    Path folder = RealPaths.of(file.resolveSibling(""));
    Set<Path> folders = new LinkedHashSet<>();
    Path root = Project.rootOf(folder);
    folders.add(Objects.requireNonNullElse(root, folder));
    folders.add(folder);
    for (Path above = folder.getParent();
        root == null && above != null && above.getParent() != null && above.startsWith(here);
        above = above.getParent()) {
      folders.add(above);
    }
    List<List<Path>> choices = new ArrayList<>();
    for (Path choice : folders) {
      // The file is named too, as it may be one that its folder ignores.
      choices.add(List.of(file.isAbsolute() ? choice : here.relativize(choice), file));
    }
    choices.add(List.of(file));
    return choices;
  }

  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
