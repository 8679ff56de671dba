package dev.refrain.project;

import dev.refrain.text.Lines;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The settings that a file gives Emacs: between the first two {@code -*-} of its first line, and in
 * a block of local variables at its end. Emacs has a reader for each use, and they differ.
 */
public final class FileVariables {
  /** How a file's variables are bound. */
  public enum Binding {
    LEXICAL,
    DYNAMIC,
    LEXICAL_UNLESS_COMPILED,
    LEXICAL_IF_COMPILED
  }

  private static final String MARK = "-*-";

  /** How much of a file's start and end is searched for its coding. */
  private static final int HEAD = 1024;

  private static final int TAIL = 3072;

  /** The loader does not step back, and so misses the mark in {@code --*-}. */
  private static final Pattern LOADERS_START = Pattern.compile(";(?:[^-]|-[^*]|-\\*[^-])*+-\\*-");

  private static final Pattern LOADERS_PAIR =
      Pattern.compile("\\G[ \t]*+([^:]*?)[ \t]*:[ \t]*+([^;]*?)[ \t]*(?:;|$)");

  /** The compiler takes a name, and then one datum: a string, a list or an atom. */
  private static final Pattern COMPILERS_PAIR =
      Pattern.compile(
          "\\G[ \t]*([^\\]\\[;\"'?()\\\\ \t]+)[ \t]*:[ \t]*"
              + "(\"(?:[^\"\\\\]|\\\\.)*+\"|'?\\([^;]*\\)|[^\\s;()\"]+)[ \t;]*");

  private static final Pattern CODING = Pattern.compile("(?i)coding:[ \t]*([^ ;]+)");
  private static final Pattern LAST_CODING = Pattern.compile("(?i).*;[ \t]*coding:[ \t]*([^ ;]+)");
  private static final Pattern PAGE = Pattern.compile("[\r\n]\f");
  private static final Pattern BLOCK =
      Pattern.compile("(?i)[\r\n]([^\r\n]*)Local Variables:[ \t]*([^\r\n]*)(?=[\r\n])");

  private FileVariables() {}

  /** What {@code load} makes of a source, and what the byte compiler does. */
  public static Binding binding(String file) {
    String text = file.startsWith("\uFEFF") ? file.substring(1) : file;
    boolean compiled = isCompiledLexically(text);
    if (isLoadedLexically(text)) {
      return compiled ? Binding.LEXICAL : Binding.LEXICAL_UNLESS_COMPILED;
    }
    return compiled ? Binding.LEXICAL_IF_COMPILED : Binding.DYNAMIC;
  }

  /** The name of the coding that a file declares; null if it declares none. */
  static @Nullable String coding(String text) {
    int start = settingsStart(text);
    String settings = settings(text);
    if (start >= 0 && start + settings.toLowerCase(Locale.ROOT).indexOf("coding:") < HEAD) {
      Matcher last = LAST_CODING.matcher(settings);
      Matcher first = CODING.matcher(settings);
      if (first.find()) {
        return (first.start() == 0 && last.lookingAt() ? last : first).group(1);
      }
    }
    return localVariable(text, "coding");
  }

  private static boolean isLoadedLexically(String text) {
    int start = text.startsWith("#!") ? nextLine(text, 0) : 0;
    String line = text.substring(start, lineEnd(text, start));
    Matcher opening = LOADERS_START.matcher(line);
    if (!opening.lookingAt()) {
      return false;
    }
    int closing = line.indexOf(MARK, opening.end());
    Matcher pair =
        LOADERS_PAIR.matcher(line.substring(opening.end(), closing < 0 ? line.length() : closing));
    while (pair.find()) {
      if (pair.group(1).equals("lexical-binding")) {
        return !pair.group(2).equals("nil");
      }
    }
    return false;
  }

  /** One setting that is malformed makes it ignore them all. */
  private static boolean isCompiledLexically(String text) {
    String settings = settings(text);
    Matcher pair = COMPILERS_PAIR.matcher(settings);
    String value = "nil";
    int end = 0;
    while (pair.find()) {
      value = pair.group(1).equals("lexical-binding") ? pair.group(2) : value;
      end = pair.end();
    }
    return end == settings.length() && value.equals("t");
  }

  /** What stands between the marks; empty unless there are two on one line. */
  private static String settings(String text) {
    int start = settingsStart(text);
    int end = start < 0 ? -1 : text.substring(start, lineEnd(text, start)).indexOf(MARK);
    return end < 0 ? "" : text.substring(start, start + end).strip();
  }

  /** Past the first mark of the first line, or of the second in a script; -1 if there is none. */
  private static int settingsStart(String text) {
    int line = text.startsWith("#!") ? nextLine(text, 0) : 0;
    int mark = text.substring(0, lineEnd(text, line)).indexOf(MARK);
    return mark < 0 ? -1 : mark + MARK.length();
  }

  /** Each line of the block starts and ends as its heading does. */
  private static @Nullable String localVariable(String text, String name) {
    String tail = text.substring(Math.max(0, text.length() - TAIL));
    Matcher page = PAGE.matcher(tail);
    Matcher block = BLOCK.matcher(tail);
    if (!block.find(page.find() ? page.end() : 0)) {
      return null;
    }
    String line =
        "(?i)[\r\n]%s[ \t]*(?:End *:|%s[ \t]*:[ \t]*(\\S+))[ \t]*%s(?=[\r\n])"
            .formatted(Pattern.quote(block.group(1)), name, Pattern.quote(block.group(2)));
    Matcher setting = Pattern.compile(line).matcher(tail);
    return setting.find(block.end()) ? setting.group(1) : null;
  }

  /** A CR alone ends a line only in a file that has no LF. */
  private static int lineEnd(String text, int start) {
    int feed = text.indexOf('\n', start);
    if (feed < 0) {
      return Lines.end(text, start);
    }
    return feed > start && text.charAt(feed - 1) == '\r' ? feed - 1 : feed;
  }

  private static int nextLine(String text, int start) {
    return Lines.next(text, lineEnd(text, start));
  }
}
