package dev.refrain.dialect.file;

import dev.refrain.text.Resources;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The {@code .dialect} files that come with Refrain. */
public final class BuiltIn {
  /** The ids of the languages, each of which has a file of that name. */
  public static final List<String> LANGUAGES =
      List.of("refrain", "scheme", "clojure", "emacs-lisp", "kanata", "smt-lib");

  /** What a file starts from if it extends no other. */
  static final String DEFAULTS = "defaults";

  private static final Path FOLDER = Path.of("built-in");
  private static final Map<String, DialectFile> READ = new HashMap<>();
  private static final Map<String, DialectFile> WHOLE = new HashMap<>();

  private BuiltIn() {}

  /** Each command needs the keys of every language, but the tables only of those that it meets. */
  public static synchronized DialectFile file(String id) {
    DialectFile file = READ.get(id);
    if (file == null) {
      String text = Resources.text(BuiltIn.class, "/dialects/" + id + DialectFile.ENDING);
      int tables = text.indexOf("\n[");
      file =
          read(id, tables < 0 ? text : text.substring(0, tables))
              .withTablesOf(() -> whole(id, text));
      READ.put(id, file);
    }
    return file;
  }

  private static synchronized DialectFile whole(String id, String text) {
    DialectFile file = WHOLE.get(id);
    if (file == null) {
      file = read(id, text);
      WHOLE.put(id, file);
    }
    return file;
  }

  private static DialectFile read(String id, String text) {
    return new DialectReader(path -> text).read(FOLDER.resolve(id + DialectFile.ENDING));
  }

  /** What a file says that says nothing itself. */
  public static DialectFile defaults() {
    return file(DEFAULTS);
  }

  /** Whether a word stands in one of these files. */
  public static boolean wrote(Word word) {
    return FOLDER.equals(word.file().getParent());
  }
}
