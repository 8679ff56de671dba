package dev.refrain.project;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jgit.ignore.FastIgnoreRule;

/** Git's settings for one repository: the machine's, then the user's, then its own. */
final class GitConfig {
  private static final int DEEPEST_INCLUDE = 10;
  private static final Pattern SECTION =
      Pattern.compile("\\s*\\[([\\w.-]+)(?:\\s+\"((?:[^\"\\\\]++|\\\\.)*+)\")?]");
  private static final Pattern SETTING = Pattern.compile("\\s*([\\w-]+)\\s*=(.*)");
  private static final Pattern CONDITION = Pattern.compile("includeif\\.gitdir(/i)?:(.*)\\.path");

  private final Map<String, String> values = new HashMap<>();
  private final Map<String, String> environment;
  private final Path gitFolder;

  /** The shared folder differs from the other in a linked work tree. */
  GitConfig(Path gitFolder, Path sharedFolder, Map<String, String> environment) {
    this.gitFolder = gitFolder;
    this.environment = environment;
    if (!variable("GIT_CONFIG_NOSYSTEM", "").matches("(?i)1|true|yes|on")) {
      read(gitFolder, variable("GIT_CONFIG_SYSTEM", "/etc/gitconfig"), 0);
    }
    String global = environment.get("GIT_CONFIG_GLOBAL");
    for (String file :
        global != null ? List.of(global) : List.of(usersFile("config"), "~/.gitconfig")) {
      read(gitFolder, file, 0);
    }
    read(sharedFolder, "config", 0);
    read(gitFolder, "config.worktree", 0);
  }

  boolean hasLongHashes() {
    return "sha256".equals(values.get("extensions.objectformat"));
  }

  /** The file of the user's own ignore rules, which need not exist. */
  Optional<Path> excludesFile(Path top) {
    return path(top, values.getOrDefault("core.excludesfile", usersFile("ignore")));
  }

  private String usersFile(String name) {
    return variable("XDG_CONFIG_HOME", "~/.config") + "/git/" + name;
  }

  private void read(Path folder, String name, int depth) {
    Path file = path(folder, name).orElse(null);
    if (file == null || depth > DEEPEST_INCLUDE) {
      return;
    }
    String section = "";
    for (Iterator<String> lines = GitRepository.lines(file).iterator(); lines.hasNext(); ) {
      String line = lines.next();
      Matcher header = SECTION.matcher(line);
      if (header.lookingAt()) {
        section = header.group(1).toLowerCase(Locale.ROOT) + ".";
        section += header.group(2) == null ? "" : header.group(2).replaceAll("\\\\(.)", "$1") + ".";
        line = line.substring(header.end());
      }
      Matcher setting = SETTING.matcher(line);
      if (setting.matches()) {
        String key = section + setting.group(1).toLowerCase(Locale.ROOT);
        String value = value(setting.group(2), lines);
        values.put(key, value);
        if (includes(key, file)) {
          read(file.resolveSibling(""), value, depth + 1);
        }
      }
    }
  }

  /** A value without its quotes, escapes and comment. A final backslash joins the next line. */
  private static String value(String start, Iterator<String> lines) {
    StringBuilder value = new StringBuilder();
    String text = start.stripLeading();
    boolean quoted = false;
    int end = 0;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (!quoted && (next == '#' || next == ';')) {
        break;
      } else if (next == '"') {
        quoted = !quoted;
      } else if (next != '\\') {
        value.append(next);
      } else if (++i < text.length()) {
        value.append(text.charAt(i) == 't' ? '\t' : text.charAt(i));
      } else if (lines.hasNext()) {
        text = lines.next();
        i = -1;
      }
      end = quoted || !Character.isWhitespace(next) ? value.length() : end;
    }
    return value.substring(0, end);
  }

  /** Of the conditions for an include, only the one on the repository's place is followed. */
  private boolean includes(String key, Path file) {
    Matcher condition = CONDITION.matcher(key);
    if (!condition.matches()) {
      return key.equals("include.path");
    }
    String glob = expanded(condition.group(2));
    glob = glob.startsWith("./") ? file.getParent() + glob.substring(1) : glob;
    String rule = (glob.startsWith("/") ? "" : "**/") + glob + (glob.endsWith("/") ? "**" : "");
    UnaryOperator<String> spelled =
        path ->
            (condition.group(1) == null ? path : path.toLowerCase(Locale.ROOT)).replace('\\', '/');
    FastIgnoreRule pattern = new FastIgnoreRule(spelled.apply(rule));
    return Stream.of(gitFolder.normalize(), RealPaths.of(gitFolder))
        .anyMatch(it -> pattern.isMatch(spelled.apply(it.toString()), true, /* pathMatch= */ true));
  }

  private Optional<Path> path(Path folder, String name) {
    try {
      return Optional.of(folder.resolve(expanded(name)));
    } catch (InvalidPathException damaged) {
      return Optional.empty();
    }
  }

  private String expanded(String name) {
    return name.startsWith("~/")
        ? variable("HOME", System.getProperty("user.home")) + name.substring(1)
        : name;
  }

  private String variable(String name, String otherwise) {
    String value = environment.getOrDefault(name, "");
    return value.isEmpty() ? otherwise : value;
  }
}
