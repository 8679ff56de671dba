package dev.refrain.project;

import dev.refrain.text.InputException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a Git work tree says of its own files. Git is never run, since a repository's configuration
 * can name programs for it to start.
 */
public final class GitRepository {
  private static final String MARK = ".git";

  private final Path top;
  private final Path gitFolder;
  private final GitConfig config;
  private @Nullable NavigableSet<String> tracked;

  private GitRepository(Path top) {
    this.top = top;
    // In a submodule or a linked work tree, .git is a file that points to the folder.
    gitFolder = follow(top.resolve(MARK), "gitdir:", top.resolve(MARK));
    config = new GitConfig(gitFolder, sharedFolder(), System.getenv());
  }

  /** The repository that starts at this very folder. */
  static @Nullable GitRepository at(Path folder) {
    return Files.exists(folder.resolve(MARK)) ? new GitRepository(folder) : null;
  }

  /** The top of the innermost repository that holds a folder. */
  public static @Nullable Path topOf(Path folder) {
    Path top = folder;
    while (top != null && !Files.exists(top.resolve(MARK))) {
      top = top.getParent();
    }
    return top;
  }

  /** The ignore rules that are not committed: the user's, then the repository's, which win. */
  List<String> excludes() {
    return Stream.concat(
            config.excludesFile(top).stream(), Stream.of(sharedFolder().resolve("info/exclude")))
        .flatMap(file -> lines(file).stream())
        .toList();
  }

  /** Whether Git tracks this file, or anything below this folder. */
  boolean tracks(Path path) {
    if (tracked == null) {
      tracked = GitIndex.names(gitFolder, config.hasLongHashes());
    }
    String name = IgnoreRules.relative(top, path);
    String next = tracked.ceiling(name + "/");
    return tracked.contains(name) || (next != null && next.startsWith(name + "/"));
  }

  /** The folder that all the work trees of the repository share. */
  private Path sharedFolder() {
    return follow(gitFolder.resolve("commondir"), "", gitFolder);
  }

  private static Path follow(Path pointer, String prefix, Path otherwise) {
    try {
      return lines(pointer).stream()
          .filter(line -> line.startsWith(prefix))
          .findFirst()
          .map(line -> pointer.resolveSibling(line.substring(prefix.length()).strip()))
          .orElse(otherwise);
    } catch (InvalidPathException damaged) {
      return otherwise;
    }
  }

  /** The lines of one of Git's files. Git, too, goes on without one that it cannot read. */
  static List<String> lines(Path file) {
    try {
      return Files.isRegularFile(file) ? TextFile.read(file).text().lines().toList() : List.of();
    } catch (InputException unreadable) {
      return List.of();
    }
  }
}
