package dev.refrain.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jgit.ignore.FastIgnoreRule;
import org.jspecify.annotations.Nullable;

/**
 * What is left out in one folder: what a project's {@code exclude} globs match, and what Git would
 * ignore there. JGit is loaded only once there is a rule.
 */
final class IgnoreRules {
  private static final Set<String> VERSION_CONTROL = Set.of(".git", ".hg", ".svn");

  /** A pattern in Git's syntax, and the folder that it is relative to. */
  private record Rule(Path base, FastIgnoreRule pattern) {}

  private final List<Rule> excluded;
  private final List<Rule> ignored;

  private final @Nullable GitRepository repository;

  /** Whether the folder is an ignored one, which is entered only for its tracked files. */
  private final boolean allIgnored;

  private IgnoreRules(
      List<Rule> excluded,
      List<Rule> ignored,
      @Nullable GitRepository repository,
      boolean allIgnored) {
    this.excluded = excluded;
    this.ignored = ignored;
    this.repository = repository;
    this.allIgnored = allIgnored;
  }

  /** The rules that reach a folder from above. If Git ignores it, it was asked for regardless. */
  static IgnoreRules above(Project project, Path folder) {
    List<Rule> excluded = globs(project.root(), project.settings().exclude());
    IgnoreRules rules = new IgnoreRules(excluded, List.of(), null, false);
    Path path = Objects.requireNonNullElse(GitRepository.topOf(folder), project.root());
    while (folder.startsWith(path) && !path.equals(folder)) {
      rules = rules.entering(path);
      path = path.resolve(folder.getName(path.getNameCount()));
      if (matches(rules.ignored, path, true)) {
        rules = new IgnoreRules(excluded, List.of(), rules.repository, false);
      }
    }
    return rules;
  }

  /** Tells the files below a root that some globs match, themselves or by a folder around them. */
  static Predicate<Path> matcher(Path root, List<String> globs) {
    List<Rule> rules = globs(root, globs);
    return file -> {
      Path path = root;
      for (Path name : root.relativize(file)) {
        path = path.resolve(name);
        if (matches(rules, path, !path.equals(file))) {
          return true;
        }
      }
      return false;
    };
  }

  private static List<Rule> globs(Path root, List<String> globs) {
    return rules(
        globs.stream()
            .flatMap(
                glob -> expandBraces(glob.startsWith("./") ? glob.substring(1) : glob).stream())
            .toList(),
        root);
  }

  /** The rules inside a folder. Those of one repository end where another starts. */
  IgnoreRules entering(Path folder) {
    GitRepository nested = GitRepository.at(folder);
    List<Rule> all = new ArrayList<>(nested == null ? ignored : rules(nested.excludes(), folder));
    all.addAll(rules(GitRepository.lines(folder.resolve(".gitignore")), folder));
    return nested == null
        ? new IgnoreRules(excluded, all, repository, allIgnored || matches(ignored, folder, true))
        : new IgnoreRules(excluded, all, nested, false);
  }

  /** Whether an entry of the folder last entered is left out. */
  boolean ignores(Path path, boolean isFolder) {
    String name = String.valueOf(path.getFileName());
    // Emacs's locks and macOS's resource forks carry the ending of the file they belong to.
    return VERSION_CONTROL.contains(name)
        || name.startsWith(".#")
        || name.startsWith("._")
        || matches(excluded, path, isFolder)
        || ((allIgnored || matches(ignored, path, isFolder)) && !isTracked(path));
  }

  private boolean isTracked(Path path) {
    return repository != null && repository.tracks(path);
  }

  private static List<Rule> rules(List<String> lines, Path base) {
    return lines.stream().map(line -> new Rule(base, new FastIgnoreRule(line))).toList();
  }

  /** The last rule that matches decides. */
  private static boolean matches(List<Rule> rules, Path path, boolean isFolder) {
    for (int i = rules.size() - 1; i >= 0; i--) {
      Rule rule = rules.get(i);
      if (rule.pattern.isMatch(relative(rule.base, path), isFolder, /* pathMatch= */ true)) {
        return rule.pattern.getResult();
      }
    }
    return false;
  }

  /** A path as Git spells it. */
  static String relative(Path base, Path path) {
    return base.relativize(path).toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  /** Git's patterns lack the {@code {a,b}} of other globs. */
  private static List<String> expandBraces(String glob) {
    int close = glob.indexOf('}');
    int open = glob.lastIndexOf('{', close);
    if (open < 0) {
      return List.of(glob);
    }
    List<String> globs = new ArrayList<>();
    for (String choice : glob.substring(open + 1, close).split(",", -1)) {
      globs.addAll(expandBraces(glob.substring(0, open) + choice + glob.substring(close + 1)));
    }
    return globs;
  }
}
