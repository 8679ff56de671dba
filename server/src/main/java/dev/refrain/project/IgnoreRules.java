package dev.refrain.project;

import dev.refrain.text.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.jgit.ignore.FastIgnoreRule;
import org.jspecify.annotations.Nullable;

/**
 * What is left out in one folder: a project's {@code exclude} globs, and the {@code .gitignore}
 * files of that folder and those above it. JGit is loaded only once there is a rule.
 */
final class IgnoreRules {
  private static final Set<String> VERSION_CONTROL = Set.of(".git", ".hg", ".svn");

  /** A pattern in Git's syntax, and the folder that it is relative to. */
  private record Rule(Path base, FastIgnoreRule pattern) {}

  private final List<Rule> excluded;
  private final List<Rule> ignored;

  private IgnoreRules(List<Rule> excluded, List<Rule> ignored) {
    this.excluded = excluded;
    this.ignored = ignored;
  }

  /** The rules that reach a folder from above. If Git ignores it, it was asked for regardless. */
  static IgnoreRules above(Project project, Path folder) {
    List<Rule> excluded = new ArrayList<>();
    for (String glob : project.settings().exclude()) {
      for (String plain : expandBraces(glob.startsWith("./") ? glob.substring(1) : glob)) {
        excluded.add(new Rule(project.root(), new FastIgnoreRule(plain)));
      }
    }
    IgnoreRules none = new IgnoreRules(excluded, List.of());
    Path repository = repositoryOf(folder);
    Path path = repository == null ? project.root() : repository;
    IgnoreRules rules = none;
    while (folder.startsWith(path) && !path.equals(folder)) {
      rules = rules.entering(path);
      path = path.resolve(folder.getName(path.getNameCount()));
      rules = matches(rules.ignored, path, true) ? none : rules;
    }
    return rules;
  }

  /** These rules and those of a folder's own {@code .gitignore}. */
  IgnoreRules entering(Path folder) {
    Path file = folder.resolve(".gitignore");
    if (!Files.isRegularFile(file)) {
      return this;
    }
    String text;
    try {
      text = TextFile.read(file).text();
    } catch (InputException unreadable) {
      // Git, too, goes on without it.
      return this;
    }
    List<Rule> all = new ArrayList<>(ignored);
    for (String line : text.lines().toList()) {
      all.add(new Rule(folder, new FastIgnoreRule(line)));
    }
    return new IgnoreRules(excluded, all);
  }

  /** Whether an entry of the folder last entered is left out. */
  boolean ignores(Path path, boolean isFolder) {
    String name = String.valueOf(path.getFileName());
    // Emacs's locks and macOS's resource forks carry the ending of the file they belong to.
    return VERSION_CONTROL.contains(name)
        || name.startsWith(".#")
        || name.startsWith("._")
        || matches(excluded, path, isFolder)
        || matches(ignored, path, isFolder);
  }

  /** The last rule that matches decides. */
  private static boolean matches(List<Rule> rules, Path path, boolean isFolder) {
    for (int i = rules.size() - 1; i >= 0; i--) {
      Rule rule = rules.get(i);
      String separator = path.getFileSystem().getSeparator();
      String relative = rule.base.relativize(path).toString().replace(separator, "/");
      if (rule.pattern.isMatch(relative, isFolder, /* pathMatch= */ true)) {
        return rule.pattern.getResult();
      }
    }
    return false;
  }

  private static @Nullable Path repositoryOf(Path folder) {
    Path top = folder;
    while (top != null && !Files.exists(top.resolve(".git"))) {
      top = top.getParent();
    }
    return top;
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
