package dev.refrain.project;

import dev.refrain.text.Resources;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The encodings that files declare in their text, by the table in {@code codings.tsv}. */
final class Codings {
  private static final Map<String, String> CHARSETS = new HashMap<>();
  private static final Set<String> HIDING_ASCII = new HashSet<>();
  private static final String DETECTED = "-";

  private static final Pattern SCHEME_FILE = Pattern.compile(".*\\.(scm|ss|sls|sld|sps)");

  /** Guile looks this far, and only in comments. */
  private static final int GUILE_HEAD = 500;

  private static final Pattern GUILE_CODING =
      Pattern.compile("(?:;[^\n]*?|#!(?:(?!!#)[\\s\\S])*?)coding[:=][ \t]*([\\w./:,+=()-]+)");

  /** Emacs knows such a file by the escapes that switch to a set of wide characters. */
  private static final List<String> ISO_2022_ESCAPES =
      List.of("\u001B$B", "\u001B$@", "\u001B$A", "\u001B$(");

  static {
    for (List<String> columns : Resources.rows(Codings.class, "codings.tsv")) {
      List.of(columns.get(2).split(" ", -1)).forEach(name -> CHARSETS.put(name, columns.get(0)));
      if (columns.get(1).equals("hiding")) {
        HIDING_ASCII.add(columns.get(0));
      }
    }
  }

  private Codings() {}

  /**
   * What the language of a file takes its encoding to be; null if that is left to its bytes.
   *
   * @param text the file's, or its bytes as characters
   */
  static @Nullable Encoding declaredIn(Path file, String text) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    if (name.endsWith(".el")) {
      String coding = FileVariables.coding(text);
      Encoding declared = coding == null ? null : named(coding);
      boolean escaped =
          declared == null
              && ISO_2022_ESCAPES.stream().anyMatch(text::contains)
              && text.chars().allMatch(c -> c < 0x80);
      return escaped ? named("iso-2022-7bit") : declared;
    }
    Matcher coding = GUILE_CODING.matcher(text).region(0, Math.min(GUILE_HEAD, text.length()));
    return SCHEME_FILE.matcher(name).matches() && coding.find() ? named(coding.group(1)) : null;
  }

  /** Whether part of a character may look like ASCII, so that the bytes alone would be misread. */
  static boolean hidesAscii(Encoding encoding) {
    return HIDING_ASCII.contains(encoding.name());
  }

  private static @Nullable Encoding named(String coding) {
    String name = coding.toLowerCase(Locale.ROOT).replaceFirst("(-unix|-dos|-mac)?!?$", "");
    String charset = CHARSETS.getOrDefault(name, name);
    if (charset.equals(DETECTED)) {
      return null;
    }
    // Emacs ignores a name that it lacks. One that only Java lacks keeps its file apart from
    // others.
    boolean usable =
        charset.matches("\\w[\\w.:+-]*")
            && Charset.isSupported(charset)
            && Charset.forName(charset).canEncode()
            && Arrays.equals(
                "(;\n".getBytes(Charset.forName(charset)), new byte[] {'(', ';', '\n'});
    return usable
        ? Encoding.of(Charset.forName(charset).name(), false)
        : new Encoding(name, StandardCharsets.UTF_8, false);
  }
}
