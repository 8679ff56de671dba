package dev.refrain.refactor.assist;

import static java.util.Objects.requireNonNull;

import dev.refrain.language.Entry;
import dev.refrain.language.Global;
import dev.refrain.language.Item;
import dev.refrain.language.Program;
import dev.refrain.refactor.Change;
import dev.refrain.refactor.assist.Inliner.Replacement;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Op;
import dev.refrain.term.Template;
import dev.refrain.term.Term;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Gathers the checked edits that inline some definitions, a form at a time. */
final class Inlining {
  private final Program program;
  private final Inliner inliner;
  private final Map<Path, CodeWriter> writers = new HashMap<>();
  private final Map<Path, List<TextEdit>> edits = new HashMap<>();

  Inlining(Program program, Set<String> names) {
    this.program = program;
    inliner = new Inliner(program, names);
  }

  /** Inlines at the chosen uses in a form. The forms of a file must come in text order. */
  void rewrite(Entry entry, Predicate<Span> chosen) {
    CodeReader reader = new CodeReader(entry);
    List<Replacement> replacements = new ArrayList<>();
    Code form = inliner.rewrite(reader.read(entry.expr(), List.of()), chosen, replacements::add);
    replacements.forEach(inliner::charge);
    Spelling spelling = new Spelling(program, form);
    CodeWriter writer =
        writers.computeIfAbsent(
            entry.source().path(), path -> new CodeWriter(entry.source().text()));

    // The binders around a replacement may have had to give up their names.
    Deque<Occurrence> locals = new ArrayDeque<>();
    if (spelling.renamesAny()) {
      Occurrences.in(program, entry).stream().filter(Occurrence::isLocal).forEach(locals::add);
    }
    List<TextEdit> made = new ArrayList<>();
    Consumer<Occurrence> respell =
        local -> {
          String name = spelling.of(reader.variable(requireNonNull(local.binder())));
          if (!name.equals(local.name())) {
            made.add(writer.replace(local.location().span(), name));
          }
        };
    for (Replacement replacement : replacements) {
      Span span = replacement.span();
      while (!locals.isEmpty() && locals.peek().span().start() < span.end()) {
        Optional.of(locals.remove()).filter(it -> !span.contains(it.span())).ifPresent(respell);
      }
      made.add(
          writer.replace(
              entry.locate(span).span(), replacement.code(), spelling, comments(entry, span)));
    }
    locals.forEach(respell);
    check(entry, made, form);
    editsOf(entry.source().path()).addAll(made);
  }

  /** Removes definitions, once all else is done. Comments that went nowhere else stay behind. */
  void remove(List<Global> definitions) {
    Set<Piece.Comment> moved = new HashSet<>();
    writers.values().forEach(writer -> moved.addAll(writer.written()));
    Map<Path, Removal> removals = new HashMap<>();
    for (Global global : definitions) {
      Entry entry = global.entry();
      Span extent = Nodes.extent(global);
      List<String> left =
          comments(entry, extent).stream()
              .filter(comment -> !moved.contains(comment))
              .map(Piece.Comment::text)
              .toList();
      removals
          .computeIfAbsent(entry.source().path(), path -> new Removal(entry.source().text()))
          .remove(entry.locate(extent).span(), left);
    }
    removals.forEach((path, removal) -> editsOf(path).addAll(removal.edits()));
  }

  Change change() {
    return Change.of(edits);
  }

  private List<TextEdit> editsOf(Path path) {
    return edits.computeIfAbsent(path, unseen -> new ArrayList<>());
  }

  private static List<Piece.Comment> comments(Entry entry, Span span) {
    return entry.form().comments().stream()
        .filter(span::contains)
        .map(comment -> Piece.Comment.of(entry, comment))
        .toList();
  }

  /** Reads the edited form back: it must be the term that substitution gave. */
  private void check(Entry entry, List<TextEdit> made, Code expected) {
    List<TextEdit> inForm = made.stream().map(it -> it.shift(-entry.placed().offset())).toList();
    String text = TextEdit.apply(entry.form().text(), inForm);
    SyntaxTree tree = SyntaxTree.parse(text, program.language().lexicon());
    if (!tree.problems().isEmpty()) {
      throw new Refusal("once inlined, " + tree.problems().get(0).message());
    }
    List<Item> items =
        tree.forms().stream()
            .map(placed -> placed.form().datum())
            .filter(Objects::nonNull)
            .map(program.lowering()::lower)
            .toList();
    if (items.size() != 1
        || !items.get(0).problems().isEmpty()
        || !isAlike(items.get(0).expr().term(), expected.term(List.of()))) {
      throw Refusal.failedCheck(
          "inlining at " + Refusal.place(entry.source(), entry.placed().offset()));
    }
  }

  /** Equal but for what the lowering infers, such as the effect of a call. */
  private static boolean isAlike(Term a, Term b) {
    return a.equals(b)
        || spell(a, new StringBuilder()).compareTo(spell(b, new StringBuilder())) == 0;
  }

  private static StringBuilder spell(Term term, StringBuilder out) {
    Op op = term.op();
    if (op.kind() == Op.Kind.FORM || op.kind() == Op.Kind.PART) {
      Template.write(op.name(), out, i -> spell(term.child(i), out), i -> out.append('_'));
      return out;
    }
    out.append('{').append(op.kind()).append(op);
    term.children().forEach(child -> spell(child, out));
    return out.append('}');
  }
}
