package dev.refrain.benchmarks.judge;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Judges {@code .rfn} files. They are read one at a time, and twice, so that a large corpus need
 * not fit in memory. Old definitions are inlined like new ones, unless they are recursive.
 */
final class SourceFiles {
  private final Map<String, Path> files = new TreeMap<>();
  private final Map<String, Datum> written = new TreeMap<>();
  private final Definitions inlined = new Definitions();

  private SourceFiles() {}

  static Judge.Sizes judge(Path input, Path result, Judge.Cost cost, String equations)
      throws IOException {
    SourceFiles old = read(input);
    SourceFiles now = read(result);
    Set<String> recursive = new HashSet<>(old.written.keySet());
    recursive.removeIf(name -> !old.leadsTo(name, name, new HashSet<>()));
    old.inlineAllBut(recursive);
    now.inlineAllBut(recursive);

    Comparison comparison = new Comparison();
    for (Map.Entry<String, Datum> definition : old.written.entrySet()) {
      Datum kept = now.written.get(definition.getKey());
      if (kept == null) {
        throw new Rejected(definition.getKey() + " is no longer defined");
      }
      comparison.add(
          definition.getKey(), List.of(old.value(definition.getValue())), now.value(kept));
    }
    int root = cost == Judge.Cost.BABBLE ? 1 : 0;
    int before = root + old.size(List.copyOf(old.written.values()), cost);
    int after = root + now.size(List.copyOf(now.written.values()), cost);
    Set<String> names = new TreeSet<>(old.files.keySet());
    names.addAll(now.files.keySet());
    for (String name : names) {
      List<Datum> originals = old.programs(name);
      List<Datum> programs = now.programs(name);
      if (originals.size() != programs.size()) {
        throw new Rejected(originals.size() + " programs became " + programs.size() + " " + name);
      }
      for (int i = 0; i < programs.size(); i++) {
        comparison.add(
            "number " + (i + 1) + " " + name,
            List.of(old.code(originals.get(i), List.of())),
            now.code(programs.get(i), List.of()));
      }
      before += old.size(originals, cost);
      after += now.size(programs, cost);
    }
    SourceFiles none = new SourceFiles();
    comparison.requireEqual(
        Equation.read(equations, side -> none.code(Datum.ofSource(side).get(0), List.of())));
    return new Judge.Sizes(before, after);
  }

  private static SourceFiles read(Path root) throws IOException {
    SourceFiles source = new SourceFiles();
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path file : paths.filter(path -> path.toString().endsWith(".rfn")).toList()) {
        source.files.put(file.equals(root) ? "" : "in " + root.relativize(file), file);
        for (Datum form : Datum.ofSource(Files.readString(file))) {
          if (isDefinition(form) && source.written.put(name(form), form) != null) {
            throw new Rejected(name(form) + " is defined twice");
          }
        }
      }
    }
    return source;
  }

  private static boolean isDefinition(Datum form) {
    return form.head().equals("define");
  }

  private static String name(Datum definition) {
    Datum header = definition.item(1);
    return header.isWord() ? header.word() : header.head();
  }

  private boolean leadsTo(String from, String goal, Set<String> seen) {
    Datum definition = written.get(from);
    return definition != null
        && seen.add(from)
        && definition.item(2).mentions(word -> word.equals(goal) || leadsTo(word, goal, seen));
  }

  private void inlineAllBut(Set<String> kept) {
    written.forEach(
        (name, definition) -> {
          if (!kept.contains(name)) {
            inlined.put(name, () -> value(definition));
          }
        });
  }

  private List<Datum> programs(String name) throws IOException {
    Path file = files.get(name);
    String text = file == null ? "" : Files.readString(file);
    return Datum.ofSource(text).stream().filter(form -> !isDefinition(form)).toList();
  }

  private int size(List<Datum> forms, Judge.Cost cost) {
    int size = 0;
    for (Datum form : forms) {
      size += form.words() - (isDefinition(form) ? 1 : 0);
      if (cost == Judge.Cost.BABBLE) {
        size += (isDefinition(form) ? form.item(2) : form).arguments(written::containsKey);
      }
    }
    return size;
  }

  private Code value(Datum definition) {
    Datum header = definition.item(1);
    if (definition.items().size() != 3) {
      throw new Rejected(name(definition) + " has more than one body");
    }
    return header.isWord()
        ? code(definition.item(2), List.of())
        : function(header.tail(), definition.item(2), List.of());
  }

  /** The scope lists the local names, innermost last. */
  private Code code(Datum datum, List<String> scope) {
    if (datum.isWord()) {
      int position = scope.lastIndexOf(datum.word());
      if (position >= 0) {
        return Code.variable(scope.size() - 1 - position, "");
      }
      Code defined = inlined.get(datum.word());
      return defined != null ? defined : Code.byValue(datum.word());
    }
    String form = datum.items().size() != 3 || scope.contains(datum.head()) ? "" : datum.head();
    return switch (form) {
      case "lambda" -> function(datum.item(1).items(), datum.item(2), scope);
      case "let" -> let(datum.item(1).items(), datum.item(2), scope);
      default -> code(datum.item(0), scope).call(codes(datum.tail(), scope));
    };
  }

  private List<Code> codes(List<Datum> data, List<String> scope) {
    return data.stream().map(datum -> code(datum, scope)).toList();
  }

  private Code function(List<Datum> parameters, Datum body, List<String> scope) {
    List<String> inner = new ArrayList<>(scope);
    parameters.forEach(parameter -> inner.add(parameter.word()));
    return Code.function(parameters.size(), "", code(body, inner));
  }

  private Code let(List<Datum> bindings, Datum body, List<String> scope) {
    return function(bindings.stream().map(binding -> binding.item(0)).toList(), body, scope)
        .call(codes(bindings.stream().map(binding -> binding.item(1)).toList(), scope));
  }
}
