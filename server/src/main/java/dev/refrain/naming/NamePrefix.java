package dev.refrain.naming;

import dev.refrain.dialect.Source;
import dev.refrain.program.Program;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A file that is no module shares its globals with files that we may never see, so it signs its new
 * functions with its own name.
 */
public final class NamePrefix {
  private static final Pattern NOT_WORD = Pattern.compile("[^\\p{L}\\p{N}_]+");

  private NamePrefix() {}

  public static String of(Program program, Path file) {
    if (program.dialect().isPure()
        || !program.graph().isOutsideModules(file)
        || program.graph().fileSet(file).library() != null) {
      return "";
    }
    List<Path> others =
        program.sources().stream().map(Source::path).filter(it -> !it.equals(file)).toList();
    String signature = signature(file, others);
    // With a hyphen, list.scm and list-tools.scm could both come to define list-tools-x.
    boolean colon =
        program.entries(file).stream()
                .flatMap(entry -> entry.item().definitions().stream())
                .anyMatch(definition -> definition.name().text().indexOf(':') > 0)
            || others.stream().anyMatch(other -> tail(other, 1).startsWith(signature + "-"));
    return signature + (colon ? ":" : "-");
  }

  /** The shortest end of a path that tells it from the others. */
  private static String signature(Path file, List<Path> others) {
    int parts = 1;
    while (parts < file.getNameCount() && isShared(file, parts, others)) {
      parts++;
    }
    return tail(file, parts);
  }

  private static boolean isShared(Path file, int parts, List<Path> others) {
    String tail = tail(file, parts);
    return others.stream().anyMatch(other -> tail(other, parts).equals(tail));
  }

  /** The last parts of a path as a name, without the file's ending. */
  private static String tail(Path file, int parts) {
    int count = file.getNameCount();
    String path = file.subpath(Math.max(0, count - parts), count).toString();
    String name =
        NOT_WORD
            .matcher(path.replaceFirst("\\.[^./]*$", "").toLowerCase(Locale.ROOT))
            .replaceAll("-");
    return !name.isEmpty() && Character.isLetter(name.charAt(0)) ? name : "file-" + name;
  }
}
