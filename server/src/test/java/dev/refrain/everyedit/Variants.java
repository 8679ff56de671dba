package dev.refrain.everyedit;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.Outcome;
import dev.refrain.cli.Cli;
import dev.refrain.lsp.Editor;
import dev.refrain.lsp.Json;
import dev.refrain.lsp.Wire;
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
    return of(original, riskyNames, SAMPLE, scratch);
  }

  /** The same, with at least so many selections. */
  static Variants of(Texts original, List<String> riskyNames, int selections, Path scratch)
      throws IOException {
    Variants variants = new Variants(original, scratch);
    variants.fromCommands();
    Folder folder = variants.copy();
    try (Editor editor = new Editor(Wire.inProcess(), folder, Json.of("capabilities", CLIENT))) {
      List<String> sources = original.sources();
      sources.forEach(editor::open);
      sources.forEach(file -> variants.fromEditor(editor, folder.root(), file));
      variants.actOnSelections(editor, folder.root(), sources, Math.max(selections, SAMPLE));
      variants.renameToTakenNames(editor, folder.root(), riskyNames);
    }
    return variants;
  }

  /** Each version, with the first edit that led to it and the guesses that this named. */
  Map<Texts, String> all() {
    return found;
  }

  /** Whether some edit makes one function of repeated code. */
  boolean sharesCode() {
    return sharesCode;
  }

  private Folder copy() throws IOException {
    return original.writeTo(Files.createTempDirectory(scratch, "copy").toRealPath());
  }

  private boolean add(Texts variant, String edit) {
    return !variant.equals(original) && found.putIfAbsent(variant, edit) == null;
  }

  private void fromCommands() throws IOException {
    Folder learned = copy();
    String learn = write("learn", learned);
    sharesCode = add(Texts.in(learned), learn);
    String thenExpand = learn + ", then " + write("expand", learned);
    add(Texts.in(learned), thenExpand);
    Folder expanded = copy();
    String expand = write("expand", expanded);
    add(Texts.in(expanded), expand);
    String thenLearn = expand + ", then " + write("learn", expanded);
    add(Texts.in(expanded), thenLearn);
  }

  /** Returns the command, with the guesses that it names. */
  private static String write(String command, Folder folder) {
    Outcome outcome = Cli.refrain(command, folder.root(), "--write");
    return command + guesses((outcome.done() + outcome.err()).lines());
  }

  private static String guesses(Stream<String> said) {
    return said.filter(it -> it.contains("Rests on a guess"))
        .map(it -> " " + it)
        .collect(joining());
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
      if (action.text("title").startsWith("Compare copies")) {
        continue;
      }
      assertThat(action.has("edit")).as("%s has an edit", action).isTrue();
      sharesCode |= action.text("kind").equals("refactor.extract");
      String edit = action.text("title") + " at " + file + ", offset " + selection.start();
      any |= add(original.after(action.get("edit"), root), edit);
    }
    return any;
  }

  /** Selects compound data, alone and with the next. */
  private void actOnSelections(Editor editor, Path root, List<String> files, int count) {
    List<Map.Entry<String, Span>> selections = new ArrayList<>();
    for (String file : files) {
      for (PlacedForm placed : original.forms(file)) {
        Optional.ofNullable(placed.form().datum()).stream()
            .flatMap(Variants::selectionsIn)
            .forEach(span -> selections.add(Map.entry(file, span.shift(placed.offset()))));
      }
    }
    sample(selections, count, it -> act(editor, root, it.getKey(), it.getValue()));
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

  private static <T> void sample(List<T> candidates, int count, Predicate<T> givesNewVersion) {
    Collections.shuffle(candidates, new Random(1));
    int fruitful = 0;
    for (int i = 0; i < candidates.size() && fruitful < count; i++) {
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
    sample(pairs, SAMPLE, pair -> rename(editor, root, pair.getKey(), pair.getValue()));
  }

  /** Returns whether the rename is accepted, and gives a version not seen before. */
  private boolean rename(Editor editor, Path root, Variable variable, String name) {
    Json request = editor.at(variable.file, variable.word.start()).with("newName", name);
    editor.inbox().clearMessages();
    Json response = editor.wire().call("textDocument/rename", request).await();
    if (response.has("error")) {
      assertThat(response.number("error.code")).as("%s", response).isEqualTo(REQUEST_FAILED);
      return false;
    }
    return add(
        original.after(response.get("result"), root),
        "rename "
            + variable.word.group()
            + " to "
            + name
            + guesses(
                editor.inbox().all("window/showMessage").stream().map(it -> it.text("message"))));
  }
}
