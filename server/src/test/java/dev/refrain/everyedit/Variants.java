package dev.refrain.everyedit;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.cli.Cli;
import dev.refrain.dialect.Source;
import dev.refrain.lsp.Editor;
import dev.refrain.lsp.Json;
import dev.refrain.lsp.Wire;
import dev.refrain.program.Dialects;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.text.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Every version of a program that one edit leads to. It asks what an editor asks, so it knows
 * neither the actions nor the language.
 */
final class Variants {
  /**
   * How many selections, and renames of each kind, are kept for a program, chosen by a fixed seed.
   */
  private static final int SAMPLE = Integer.getInteger("refrain.sample", 3);

  private static final int REQUEST_FAILED = -32803;
  private static final String FRESH_NAME = "quite-new";
  private static final Pattern PLACE = Pattern.compile("[(\\[{'`,]|[^\\s()\\[\\]{}'`,\"]+");
  private static final Pattern WANTED_NAMES = Pattern.compile("rename-to: (.*)");

  /** It takes edits with the list of actions, and may create the library file. */
  private static final Json CLIENT =
      Json.of(
          "workspace",
          Json.of(
              "workspaceEdit",
              Json.of("documentChanges", true, "resourceOperations", List.of("create"))),
          "textDocument",
          Json.of("codeAction", Json.of("codeActionLiteralSupport", Json.of())));

  private record Variable(String file, MatchResult word) {}

  private final Texts original;
  private final Path scratch;
  private final Map<Texts, String> found = new LinkedHashMap<>();
  private final List<Variable> variables = new ArrayList<>();
  private final Set<String> words = new LinkedHashSet<>();
  private boolean sharesCode;

  private Variants(Texts original, Path scratch) {
    this.original = original;
    this.scratch = scratch;
  }

  static Variants of(Texts original, List<String> riskyNames, Path scratch) throws IOException {
    Variants variants = new Variants(original, scratch);
    variants.fromCommands();
    Folder folder = variants.copy();
    try (Editor editor = new Editor(Wire.inProcess(), folder, Json.of("capabilities", CLIENT))) {
      List<String> sources = original.files().keySet().stream().filter(Variants::isCode).toList();
      sources.forEach(editor::open);
      sources.forEach(file -> variants.fromEditor(editor, folder.root(), file));
      variants.actOnSelections(editor, folder.root(), sources);
      variants.renameToTakenNames(editor, folder.root(), riskyNames);
    }
    return variants;
  }

  /** Each version, with the first edit that led to it. */
  Map<Texts, String> all() {
    return found;
  }

  /** Whether some edit makes one function of repeated code. */
  boolean sharesCode() {
    return sharesCode;
  }

  private static boolean isCode(String file) {
    return Dialects.of(Path.of(file)) != null;
  }

  private Folder copy() throws IOException {
    return original.writeTo(Files.createTempDirectory(scratch, "copy").toRealPath());
  }

  private boolean add(Texts variant, String edit) {
    return !variant.equals(original) && found.putIfAbsent(variant, edit) == null;
  }

  private void fromCommands() throws IOException {
    Folder learned = copy();
    sharesCode = add(write("learn", learned), "learn");
    add(write("expand", learned), "learn, then expand");
    Folder expanded = copy();
    add(write("expand", expanded), "expand");
    add(write("learn", expanded), "expand, then learn");
  }

  private static Texts write(String command, Folder folder) {
    Cli.refrain(command, folder.root(), "--write").done();
    return Texts.in(folder);
  }

  private void fromEditor(Editor editor, Path root, String file) {
    Json options = Json.of("tabSize", 2, "insertSpaces", true);
    Json formatted =
        editor.ask("textDocument/formatting", editor.at(file, 0).with("options", options));
    add(original.after(file, formatted), "format " + file);
    for (MatchResult place : PLACE.matcher(original.text(file)).results().toList()) {
      act(editor, root, file, Span.at(place.start()));
      Variable variable = new Variable(file, place);
      if (place.group().length() > 1 || Character.isLetter(place.group().charAt(0))) {
        words.add(place.group());
        if (rename(editor, root, variable, FRESH_NAME)) {
          variables.add(variable);
        }
      }
    }
  }

  /** Returns whether any action gives a version not seen before. */
  private boolean act(Editor editor, Path root, String file, Span selection) {
    Json range =
        Json.of(
            "start", editor.at(file, selection.start()).get("position"),
            "end", editor.at(file, selection.end()).get("position"));
    Json request = editor.at(file, selection.start()).with("range", range);
    boolean any = false;
    for (Json action : editor.ask("textDocument/codeAction", request).items()) {
      assertThat(action.has("edit")).as("%s has an edit", action).isTrue();
      sharesCode |= action.text("kind").equals("refactor.extract");
      String edit = action.text("title") + " at " + file + ", offset " + selection.start();
      any |= add(original.after(action.get("edit"), root), edit);
    }
    return any;
  }

  /** Selects compound data, alone and with the next. */
  private void actOnSelections(Editor editor, Path root, List<String> files) {
    List<Map.Entry<String, Span>> selections = new ArrayList<>();
    for (String file : files) {
      Path path = Path.of(file);
      Source source =
          requireNonNull(Dialects.of(path))
              .read(Map.of(path, original.text(file)), it -> null)
              .get(0);
      for (PlacedForm placed : source.tree().forms()) {
        Optional.ofNullable(placed.form().datum()).stream()
            .flatMap(Variants::selectionsIn)
            .forEach(span -> selections.add(Map.entry(file, span.shift(placed.offset()))));
      }
    }
    sample(selections, it -> act(editor, root, it.getKey(), it.getValue()));
  }

  private static Stream<Span> selectionsIn(Node form) {
    List<Span> spans = new ArrayList<>();
    form.forEach(
        node -> {
          if (!node.isLeaf()) {
            spans.add(node.span());
          }
          for (int i = 1; i < node.size(); i++) {
            if (node.child(i - 1).isList() && node.child(i).isList()) {
              spans.add(new Span(node.child(i - 1).start(), node.child(i).end()));
            }
          }
        });
    return spans.stream();
  }

  private static <T> void sample(List<T> candidates, Predicate<T> givesNewVersion) {
    Collections.shuffle(candidates, new Random(1));
    int fruitful = 0;
    for (int i = 0; i < candidates.size() && fruitful < SAMPLE; i++) {
      fruitful += givesNewVersion.test(candidates.get(i)) ? 1 : 0;
    }
  }

  /** A program may ask for some names in a comment; those are tried on every variable. */
  private void renameToTakenNames(Editor editor, Path root, List<String> riskyNames) {
    for (String text : original.files().values()) {
      for (MatchResult wanted : WANTED_NAMES.matcher(text).results().toList()) {
        for (String name : wanted.group(1).strip().split(" +", -1)) {
          variables.forEach(variable -> rename(editor, root, variable, name));
        }
      }
    }
    Set<String> inUse = new LinkedHashSet<>();
    variables.forEach(variable -> inUse.add(variable.word.group()));
    renameSome(editor, root, inUse);
    renameSome(editor, root, words);
    renameSome(editor, root, riskyNames);
  }

  private void renameSome(Editor editor, Path root, Iterable<String> names) {
    List<Map.Entry<Variable, String>> pairs = new ArrayList<>();
    variables.forEach(variable -> names.forEach(name -> pairs.add(Map.entry(variable, name))));
    sample(pairs, pair -> rename(editor, root, pair.getKey(), pair.getValue()));
  }

  /** Returns whether the rename is accepted, and gives a version not seen before. */
  private boolean rename(Editor editor, Path root, Variable variable, String name) {
    Json request = editor.at(variable.file, variable.word.start()).with("newName", name);
    Json response = editor.wire().call("textDocument/rename", request).await();
    if (response.has("error")) {
      assertThat(response.number("error.code")).as("%s", response).isEqualTo(REQUEST_FAILED);
      return false;
    }
    return add(
        original.after(response.get("result"), root),
        "rename " + variable.word.group() + " to " + name);
  }
}
