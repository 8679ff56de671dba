package dev.refrain.everyedit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.refrain.Folder;
import dev.refrain.dialect.Dialect;
import dev.refrain.lsp.Json;
import dev.refrain.program.Dialects;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.text.LineIndex;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One version of a program: the text of each file, by its relative name. */
record Texts(Map<String, String> files) {
  static Texts in(Folder folder) {
    Map<String, String> files = folder.contents();
    files.replaceAll((name, bytes) -> new String(bytes.getBytes(ISO_8859_1), UTF_8));
    return new Texts(files);
  }

  Folder writeTo(Path root) throws IOException {
    Folder folder = new Folder(root);
    for (Map.Entry<String, String> file : files.entrySet()) {
      folder.write(file.getKey(), file.getValue());
    }
    return folder;
  }

  /** The file that a run starts at. */
  String main() {
    return files.keySet().stream()
        .filter(name -> name.startsWith("main.") || files.size() == 1)
        .findFirst()
        .orElseThrow();
  }

  /** The names of the files that are code. */
  List<String> sources() {
    return files.keySet().stream().filter(name -> language(name) != null).toList();
  }

  private @Nullable Dialect language(String name) {
    List<Path> declarations =
        files.keySet().stream().filter(it -> it.endsWith(".dialect")).map(Path::of).toList();
    Dialects dialects = Dialects.declaredIn(declarations, path -> text(path.toString()));
    return dialects.of(Path.of(name), dialects.settings("{}"));
  }

  List<PlacedForm> forms(String name) {
    Path path = Path.of(name);
    return requireNonNull(language(name))
        .read(Map.of(path, text(name)), it -> null)
        .get(0)
        .tree()
        .forms();
  }

  String text(String name) {
    return files.getOrDefault(name, "");
  }

  /** After the protocol's workspace edit, made for a copy in some folder. */
  Texts after(Json edit, Path root) {
    Texts result = this;
    for (Json change : edit.get("documentChanges").items()) {
      String uri = change.text(change.has("kind") ? "uri" : "textDocument.uri");
      String name = root.relativize(Path.of(URI.create(uri))).toString();
      result = result.after(name, change.get("edits"));
    }
    return result;
  }

  /** After the protocol's edits of one file. */
  Texts after(String name, Json edits) {
    LineIndex lines = new LineIndex(text(name));
    List<TextEdit> ordered =
        edits.items().stream()
            .map(
                edit ->
                    new TextEdit(
                        new Span(
                            offset(lines, edit.get("range.start")),
                            offset(lines, edit.get("range.end"))),
                        edit.text("newText")))
            .sorted(Comparator.comparingInt(edit -> edit.span().start()))
            .toList();
    Map<String, String> edited = new TreeMap<>(files);
    edited.put(name, TextEdit.apply(text(name), ordered));
    return new Texts(edited);
  }

  private static int offset(LineIndex lines, Json position) {
    return lines.offset(position.number("line"), position.number("character"));
  }

  /** The lines that another version lacks. */
  String linesNotIn(Texts other) {
    return files.keySet().stream()
        .flatMap(
            name ->
                text(name)
                    .lines()
                    .filter(line -> other.text(name).lines().noneMatch(line::equals))
                    .map(line -> name + ": " + line))
        .collect(Collectors.joining("\n"));
  }
}
