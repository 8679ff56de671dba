package dev.refrain.refactor.inline;

import dev.refrain.dialect.Item;
import dev.refrain.dialect.Source;
import dev.refrain.program.Entry;
import dev.refrain.program.Global;
import dev.refrain.program.Nodes;
import dev.refrain.program.Occurrence;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.refactor.inline.Inliner.Replacement;
import dev.refrain.rewrite.Change;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Symbol;
import dev.refrain.term.Template;
import dev.refrain.term.Term;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Gathers the checked edits that inline some definitions, a form at a time. */
final class Inlining {
  private final Program program;
  private final Inliner inliner;
  private final Map<Path, CodeWriter> writers = new HashMap<>();
  private final Map<Path, List<TextEdit>> edits = new HashMap<>();

  Inlining(Program program, Set<Symbol> names) {
    this.program = program;
    inliner = new Inliner(program, names);
  }

  /** Inlines at the chosen uses in a form. The forms of a file must come in text order. */
  void rewrite(Entry entry, Predicate<Span> chosen) {
    CodeReader reader = new CodeReader(entry);
    List<Replacement> replacements = new ArrayList<>();
    Code form = inliner.rewrite(reader.read(entry.expr(), List.of()), chosen, replacements::add);
    replacements.forEach(inliner::charge);
    write(entry, reader, form, replacements);
  }

  /** Writes one expression of a form in the place of a variable. */
  void copy(Entry entry, Span expression, Span variable) {
    CodeReader reader = new CodeReader(entry);
    Code form = reader.read(entry.expr(), List.of());
    Code value = LetBinding.find(form, expression);
    Code result = LetBinding.substitute(form, variable, value);
    write(entry, reader, result, List.of(new Replacement(variable, value)));
  }

  private void write(Entry entry, CodeReader reader, Code form, List<Replacement> replacements) {
    Spelling spelling = new Spelling(program, entry.source().path(), form);
    NavigableMap<Integer, Replacement> byStart = new TreeMap<>();
    replacements.forEach(replacement -> byStart.put(replacement.span().start(), replacement));
    // The binders around a replacement may have had to give up their names.
    for (Occurrence name :
        spelling.renamesAny() ? program.references().in(entry) : List.<Occurrence>of()) {
      Node binder = name.binder();
      Map.Entry<Integer, Replacement> before = byStart.floorEntry(name.span().start());
      if (binder != null
          && !spelling.of(reader.variable(binder)).equals(name.name())
          && (before == null || !before.getValue().span().contains(name.span()))) {
        Code variable =
            Code.use(reader.variable(binder), Op.variable(0, Effect.VALUE), name.span());
        byStart.put(name.span().start(), new Replacement(name.span(), variable));
      }
    }
    Source source = entry.source();
    CodeWriter writer =
        writers.computeIfAbsent(source.path(), path -> new CodeWriter(source.tree()));
    List<TextEdit> made = new ArrayList<>();
    for (Replacement replacement : byStart.values()) {
      Span span = replacement.span();
      made.add(
          writer.replace(
              entry.locate(span).span(),
              replacement.code(),
              spelling,
              Piece.Comment.within(entry, span)));
    }
    check(entry, made, form);
    editsOf(source.path()).addAll(made);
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
          Piece.Comment.within(entry, extent).stream()
              .filter(comment -> !moved.contains(comment))
              .map(Piece.Comment::text)
              .toList();
      removals
          .computeIfAbsent(entry.source().path(), path -> new Removal(entry.source().tree()))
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

  /** Reads the edited form back: it must be the term that substitution gave. */
  private void check(Entry entry, List<TextEdit> made, Code expected) {
    List<TextEdit> inForm = made.stream().map(it -> it.shift(-entry.placed().offset())).toList();
    String text = TextEdit.apply(entry.form().text(), inForm);
    SyntaxTree tree = SyntaxTree.parse(text, program.dialect().lexicon());
    if (!tree.problems().isEmpty()) {
      throw new Refusal("once inlined, " + tree.problems().get(0).message());
    }
    List<Item> items = tree.data().stream().map(program.lowering(entry)::lower).toList();
    if (items.size() != 1
        || !items.get(0).problems().isEmpty()
        || !isAlike(items.get(0).expr().term(), expected.term(List.of()))) {
      throw Refusal.failedCheck("inlining at " + entry.source().place(entry.placed().offset()));
    }
  }

  /** Equal but for what the lowering infers, such as the effect of a call or a body's links. */
  private static boolean isAlike(Term a, Term b) {
    return a.equals(b)
        || spell(a, new StringBuilder()).compareTo(spell(b, new StringBuilder())) == 0;
  }

  private static StringBuilder spell(Term term, StringBuilder out) {
    Op op = term.op();
    if (op.kind() == Op.Kind.FORM || op.kind() == Op.Kind.PART) {
      Template.write(
          op.name().replace(" ", ""), out, i -> spell(term.child(i), out), i -> out.append('_'));
      return out;
    }
    out.append('{').append(op.kind()).append(op);
    term.children().forEach(child -> spell(child, out));
    return out.append('}');
  }
}
