package dev.refrain.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A folder whose files are learned together, and its settings. Paths are absolute and normal. */
public record Project(Path root, Settings settings) {
  public static final String RULES_ENDING = ".rewrites";
  public static final String DIALECT_ENDING = ".dialect";

  /** The nearest folder, at or above a path, that has a {@code refrain.json}. */
  public static @Nullable Path rootOf(Path path) {
    for (Path folder = path; folder != null; folder = folder.getParent()) {
      if (isRoot(folder)) {
        return folder;
      }
    }
    return null;
  }

  public static boolean isRoot(Path folder) {
    return Files.isRegularFile(folder.resolve(Settings.FILE_NAME));
  }

  public boolean isSource(Path file) {
    return settings.languages().of(file) != null;
  }

  public static boolean isRules(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(RULES_ENDING);
  }

  public static boolean isDialect(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(DIALECT_ENDING);
  }

  public Path library() {
    return root.resolve(settings.library());
  }

  /** The project's files on disk. A library that exists is among them, even if it is excluded. */
  public ProjectFiles files() {
    return files(root);
  }

  /** The project's files below one of its folders. */
  public ProjectFiles files(Path folder) {
    return new FolderWalk(this, folder, this::isSource).run();
  }

  /** The files below one of its folders that are not left out, whatever their endings. */
  public List<Path> everyFile(Path folder) {
    return new FolderWalk(this, folder, any -> true).run().sources();
  }

  /** Whether a path below the root, which need not exist, is excluded or ignored. */
  public boolean leavesOut(Path file) {
    if (file.equals(library()) || !file.startsWith(root)) {
      return false;
    }
    IgnoreRules rules = IgnoreRules.above(this, root);
    Path path = root;
    for (Path name : root.relativize(file)) {
      rules = rules.entering(path);
      path = path.resolve(name);
      if (rules.ignores(path, !path.equals(file))) {
        return true;
      }
    }
    return false;
  }
}
