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
      List.of("refrain", "scheme", "clojure", "emacs-lisp", "kanata");

  /** What a file starts from if it extends no other. */
  static final String DEFAULTS = "defaults";

  private static final Path FOLDER = Path.of("built-in");
  private static final Map<String, DialectFile> READ = new HashMap<>();

  private BuiltIn() {}

  public static synchronized DialectFile file(String id) {
    DialectFile file = READ.get(id);
    if (file == null) {
      String name = id + DialectFile.ENDING;
      String text = Resources.text(BuiltIn.class, "/dialects/" + name);
      file = new DialectReader(path -> text).read(FOLDER.resolve(name));
      READ.put(id, file);
    }
    return file;
  }

  /** Whether a word stands in one of these files. */
  public static boolean wrote(Word word) {
    return FOLDER.equals(word.file().getParent());
  }
}
