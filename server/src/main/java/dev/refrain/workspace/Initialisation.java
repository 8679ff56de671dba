package dev.refrain.workspace;

import dev.refrain.dialect.draft.Draft;
import dev.refrain.dialect.draft.Drafter;
import dev.refrain.dialect.file.BadDialect;
import dev.refrain.dialect.file.DialectReader;
import dev.refrain.program.Dialects;
import dev.refrain.project.Languages;
import dev.refrain.project.Project;
import dev.refrain.project.Settings;
import dev.refrain.project.SettingsEditor;
import dev.refrain.project.TextFile;
import dev.refrain.project.Transaction;
import dev.refrain.text.InputException;
import dev.refrain.text.Problem;
import dev.refrain.text.TextEdit;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What makes a folder a project: its {@code refrain.json}, and a drafted {@code .dialect} file for
 * each unknown ending of Lisp-like files. Nothing is written before {@link #write}.
 */
public final class Initialisation {
  /** A draft is made from no more text than this. */
  private static final int MAX_CHARACTERS = 2_000_000;

  /** So many files decide whether an ending is Lisp-like. */
  private static final int FIRST_FILES = 12;

  /**
   * The declaration for an ending.
   *
   * @param file as the user would name it
   * @param sources how many files have the ending
   * @param draft null if the file was there, and only the settings did not name it
   */
  public record Language(Path file, String ending, int sources, @Nullable Draft draft) {}

  private final Argument folder;
  private final Path root;
  private final @Nullable TextFile oldSettings;
  private final Configuration configuration;
  private final List<Language> languages = new ArrayList<>();
  private final Map<Path, String> drafts = new LinkedHashMap<>();
  private final Set<Path> named = new LinkedHashSet<>();
  private final Set<String> known = new TreeSet<>();

  /**
   * Looks at the files below a folder. If that is inside a project, the project gets the drafts.
   *
   * @throws InputException if it is no folder, or the project's settings have an error
   */
  public Initialisation(Path typed) {
    if (!Files.isDirectory(typed)) {
      throw new InputException(
          typed + (Files.exists(typed) ? ": this is not a folder" : ": no such folder"));
    }
    folder = Argument.of(typed, null);
    root = Objects.requireNonNullElse(Project.rootOf(folder.folder()), folder.folder());
    oldSettings = Project.isRoot(root) ? TextFile.read(settingsFile()) : null;
    configuration =
        oldSettings == null
            ? Configuration.DEFAULT
            : Configuration.of(root, oldSettings.text(), Disk::load, Configuration.DEFAULT);
    if (oldSettings != null) {
      // These may be what a draft is about to mend: a language or a file that is not there yet.
      oldSettings.refuse(
          configuration.declaring().isEmpty() ? configuration.problems() : List.of());
    }
    Map<String, List<Path>> byEnding = new TreeMap<>();
    for (Path file : new Project(root, configuration.settings()).everyFile(folder.folder())) {
      String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
      String ending = configuration.settings().languages().endingOf(file);
      if (ending != null || name.lastIndexOf('.') > 0) {
        byEnding
            .computeIfAbsent(
                ending != null ? ending : name.substring(name.lastIndexOf('.')),
                unseen -> new ArrayList<>())
            .add(file);
      }
    }
    List<Path> declarations = byEnding.getOrDefault(Project.DIALECT_ENDING, List.of());
    byEnding.forEach((ending, files) -> consider(ending, files, declarations));
  }

  private void consider(String ending, List<Path> files, List<Path> declarations) {
    Languages settled = configuration.settings().languages();
    String id = settled.idOfEnding().get(ending);
    boolean builtIn = Dialects.DEFAULT_SETTINGS.languages().endings().contains(ending);
    boolean onlyMapped =
        Dialects.RFN.id().equals(id) && !builtIn && !settled.claimed().contains(ending);
    if (!onlyMapped && (id != null || builtIn || settled.claimed().contains(ending))) {
      known.addAll(id == null ? List.of() : List.of(id));
      return;
    }
    for (Path file : declarations) {
      if (DialectReader.endings(file, read(file)).contains(ending)
          && !configuration.dialectFiles().contains(file)) {
        named.add(file);
        languages.add(new Language(folder.shown(file), ending, files.size(), null));
        return;
      }
    }
    Drafter drafter =
        Languages.faultOf(ending) == null && (onlyMapped || Drafter.mayBeCode(ending))
            ? drafter(files)
            : null;
    String name = freeName(ending);
    Path file = root.resolve(name + Project.DIALECT_ENDING);
    Draft draft = drafter == null ? null : drafter.draft(name, ending, text -> faults(file, text));
    if (drafter == null
        || draft == null
        || (onlyMapped && drafter.isWrittenIn(Dialects.RFN.file(), draft))) {
      known.addAll(id == null ? List.of() : List.of(id));
    } else {
      drafts.put(file, draft.text());
      named.add(file);
      languages.add(new Language(folder.shown(file), ending, files.size(), draft));
    }
  }

  /** Null unless the files are Lisp-like. */
  private @Nullable Drafter drafter(List<Path> files) {
    Map<Path, String> texts = new LinkedHashMap<>();
    int characters = 0;
    for (int i = 0; i < files.size() && characters < MAX_CHARACTERS; i++) {
      String text = read(files.get(i));
      if (!text.isBlank()) {
        texts.put(
            root.relativize(files.get(i)),
            text.substring(0, Math.min(text.length(), MAX_CHARACTERS)));
        characters += text.length();
        if (texts.size() == FIRST_FILES && !Drafter.mayBeLisp(texts.values())) {
          return null;
        }
      }
    }
    Drafter drafter = Drafter.mayBeLisp(texts.values()) ? new Drafter(texts) : null;
    return drafter != null && drafter.isLisp() ? drafter : null;
  }

  /** Empty if the file is no text. */
  private static String read(Path file) {
    return Objects.requireNonNullElse(Configuration.text(Disk.load(file)), "");
  }

  private String freeName(String ending) {
    String stem = ending.replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "");
    for (int attempt = 1; ; attempt++) {
      String name = (stem.isEmpty() ? "dsl" : stem) + (attempt == 1 ? "" : "-" + attempt);
      Path file = root.resolve(name + Project.DIALECT_ENDING);
      if (configuration.dialects().withId(name) == null
          && !drafts.containsKey(file)
          && Files.notExists(file, LinkOption.NOFOLLOW_LINKS)) {
        return name;
      }
    }
  }

  private static List<Problem> faults(Path file, String text) {
    return Dialects.declaredIn(List.of(file), any -> text).faults().stream()
        .map(BadDialect.Fault::problem)
        .toList();
  }

  /** As the user would name it. */
  public Path settingsFile() {
    return folder.shown(root.resolve(Settings.FILE_NAME));
  }

  public boolean hadSettings() {
    return oldSettings != null;
  }

  public List<Language> languages() {
    return List.copyOf(languages);
  }

  /** The ids of the languages that the folder has files in, and that need no draft. */
  public List<String> known() {
    return List.copyOf(known);
  }

  /**
   * Writes all the files or none.
   *
   * @return the new declarations whose endings the settings still leave out
   */
  public List<Language> write() {
    Transaction transaction = new Transaction();
    drafts.forEach((file, text) -> transaction.create(TextFile.utf8(folder.shown(file), text)));
    String settings = oldSettings == null ? "" : oldSettings.text();
    for (Path file : named) {
      String before = settings;
      if (!configuration.declaring().containsKey(file)) {
        String name =
            root.relativize(file).toString().replace(root.getFileSystem().getSeparator(), "/");
        TextEdit edit =
            SettingsEditor.addDialect(before, name)
                .orElseThrow(
                    () ->
                        new InputException(
                            settingsFile() + ": this is not the JSON that settings are"));
        settings = TextEdit.apply(before, List.of(edit));
      }
    }
    if (oldSettings == null) {
      transaction.create(TextFile.utf8(settingsFile(), settings.isEmpty() ? "{}\n" : settings));
    } else if (!settings.equals(oldSettings.text())) {
      transaction.replace(oldSettings, settings);
    }
    transaction.commit();
    Set<String> endings =
        Configuration.of(root, settings, Disk::load, Configuration.DEFAULT)
            .settings()
            .languages()
            .endings();
    return languages.stream().filter(it -> !endings.contains(it.ending)).toList();
  }
}
