package dev.refrain.explain;

import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.file.Fit;
import dev.refrain.dialect.file.Key;
import dev.refrain.dialect.file.Section;
import dev.refrain.dialect.file.Stencil;
import dev.refrain.dialect.forms.Primitives;
import dev.refrain.explain.Explanation.Item;
import dev.refrain.program.Entry;
import dev.refrain.program.Global;
import dev.refrain.program.Occurrence;
import dev.refrain.program.Occurrences;
import dev.refrain.program.Program;
import dev.refrain.project.FormKind;
import dev.refrain.syntax.Node;
import dev.refrain.term.Guess;
import dev.refrain.term.Op;
import dev.refrain.text.WordSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Says what each head is taken for, and on whose word. */
final class Heads {
  private static final int MAX_HEADS = 24;
  private static final List<Key> SHAPES =
      Stream.concat(Key.READ_SHAPES.stream(), Stream.of(Key.UNREAD)).toList();
  private static final List<Key> EFFECTS = List.of(Key.WRITES, Key.ALLOCATES, Key.READS, Key.PURE);

  private final Program program;
  private final Entry entry;
  private final Quoting quoting;
  private final DialectFile file;

  Heads(Program program, Entry entry, Quoting quoting) {
    this.program = program;
    this.entry = entry;
    this.quoting = quoting;
    file = program.dialect().file();
  }

  static Item language(Dialect dialect, Quoting quoting) {
    String way =
        dialect.substitutes()
            ? "Its definitions are templates, which are expanded as text."
            : dialect.isPure()
                ? "Its code has no effects, so Refrain makes it as small as it can."
                : "Its code may have effects, so Refrain looks for copies, and keeps each effect in its place.";
    return new Item(
        dialect.id(),
        "is declared "
            + quoting.where(dialect.file().lines(Key.LANGUAGE).get(0).first())
            + ". "
            + way);
  }

  /** Those of the lists around a form, the outermost first, and then those inside it. */
  List<Item> of(List<Node> around, Node form) {
    List<Node> lists = new ArrayList<>(around);
    form.forEach(lists::add);
    Map<String, Item> items = new LinkedHashMap<>();
    for (Node list : lists) {
      if (items.size() < MAX_HEADS && !list.head().isEmpty() && !items.containsKey(list.head())) {
        Expr expr = Parts.formAround(entry, list);
        boolean isCode =
            expr.span().equals(list.span())
                && (!Occurrences.isQuoted(expr.op())
                    || program.lowering(entry).isKeyword(list.head()));
        if (isCode) {
          items.put(list.head(), new Item(list.head(), meaning(list, expr)));
        }
        Expr callee = isCode && expr.op().kind() == Op.Kind.CALL ? expr.child(0) : null;
        if (callee != null && callee.start() != list.child(0).start()) {
          String name = entry.text(callee.span());
          items.putIfAbsent(name, new Item(name, global(name, list)));
        }
      }
    }
    return List.copyOf(items.values());
  }

  private String meaning(Node list, Expr expr) {
    String head = list.head();
    Node binder =
        program.references().in(entry).stream()
            .filter(it -> it.span().equals(list.child(0).span()) && it.isLocal())
            .findFirst()
            .map(Occurrence::binder)
            .orElse(null);
    if (binder != null) {
      return "is the local variable that is bound at " + quoting.place(entry.locate(binder.span()));
    }
    Obstacle obstacle = expr.obstacle();
    if (obstacle != null
        && obstacle.head().equals(head)
        && obstacle.remedy() == Obstacle.Remedy.DECLARE) {
      return obstacle.reason()
          + ". That is a guess. Give it a shape in a .dialect file, or list it there as a function";
    }
    Guess guess = expr.op().guess();
    return guess != null && guess.head().equals(head)
        ? guess.reason() + ". Settle it under \"forms\" in refrain.json"
        : setting(head).or(() -> declaration(list)).orElseGet(() -> global(head, list));
  }

  private Optional<String> setting(String head) {
    String like = program.setup().likes().get(head);
    FormKind kind = program.setup().forms().get(head);
    Optional<String> meaning =
        like != null
            ? Optional.of("is read like '" + like + "'")
            : Optional.ofNullable(kind)
                .map(
                    it ->
                        switch (it) {
                          case LAZY -> "has operands that may run late, often or never";
                          case OPAQUE -> "is left as it is";
                          case PROCEDURE -> "is a function from elsewhere";
                        });
    return meaning.map(it -> it + ", by \"forms\" in refrain.json");
  }

  /** What the language's file says of a head. A plug-in goes by its own tables instead. */
  private Optional<String> declaration(Node list) {
    String head = list.head();
    if (file.has(Key.PLUGIN)) {
      return Optional.empty();
    }
    List<Stencil> shapes =
        SHAPES.stream()
            .flatMap(key -> file.shapes(key).stream())
            .filter(it -> it.keyword().equals(head))
            .toList();
    Fit fit = Fit.of(shapes, list);
    Optional<String> shaped =
        shapes.stream()
            .findFirst()
            .map(
                first ->
                    fit != null
                        ? (fit.stencil().key() == Key.CALL
                                ? "starts a call, by "
                                : "is a special form, by ")
                            + quoting.line(fit.stencil().line())
                        : "is a special form, but this use does not have the shape "
                            + quoting.line(first.line()));
    return listed(Key.OPAQUE, head, "is left as it is")
        .or(() -> listed(Key.TABLES, head, "is a table that is laid out by hand"))
        .or(() -> listed(Key.RESERVED, head, "is reserved"))
        .or(() -> listed(Key.STAYS, head, "never moves into a new function"))
        .or(
            () ->
                file.rows(Section.FORMS).stream()
                    .filter(row -> List.of(row.first().text().split(",", -1)).contains(head))
                    .findFirst()
                    .map(row -> "is a special form, by the row " + quoting.line(row)))
        .or(() -> shaped)
        .or(() -> listed(Key.LAZY, head, "has operands that may run late, often or never"));
  }

  private Optional<String> listed(Key key, String head, String meaning) {
    return file.lines(key).stream()
        .filter(line -> new WordSet(line.texts()).has(head))
        .findFirst()
        .map(line -> meaning + ", by " + quoting.line(line));
  }

  private String global(String head, Node list) {
    Path path = entry.source().path();
    Meaning meaning =
        program.environment(path).meaning(head, program.dialect().modules().namespace());
    Global global = program.global(meaning.symbol());
    String defined = global == null ? "" : "defined at " + quoting.place(global.location());
    String home = meaning.symbol().isHomeless() ? "the language" : meaning.symbol().home();
    if (meaning instanceof Meaning.Keyword keyword) {
      String like =
          keyword.row().equals(head) ? "" : ", which is read like '" + keyword.row() + "'";
      return global != null
          ? "is a macro that is " + defined + like
          : "is syntax of " + home + like + ", by Refrain's own table of forms";
    }
    if (meaning instanceof Meaning.Macro) {
      return "is a macro, which Refrain reads from its definition"
          + (global == null ? " in " + home : " at " + quoting.place(global.location()));
    }
    if (meaning instanceof Meaning.Unknown unknown) {
      return unknown.reason() + (global == null ? "" : ". It is " + defined);
    }
    if (global != null) {
      return (program.dialect().substitutes()
              ? "is the template that is "
              : "is the function that is ")
          + defined;
    }
    if (meaning instanceof Meaning.Presumed presumed) {
      return "is defined out of sight. It is taken for a function"
          + (presumed.vouched() ? ", as the code uses it like no macro" : ", which is a guess");
    }
    if (file.has(Key.PLUGIN)) {
      return "is a function of "
          + home
          + " that "
          + Parts.effect(((Meaning.Value) meaning).calling())
          + ", by Refrain's own tables";
    }
    return EFFECTS.stream()
        .flatMap(
            key ->
                listed(
                    key,
                    list.head(),
                    "is a primitive that " + Parts.effect(Primitives.effect(file, head)))
                    .stream())
        .findFirst()
        .orElse(
            "is taken for a primitive"
                + (program.dialect().substitutes()
                    ? ""
                    : " that " + Parts.effect(Primitives.effect(file, head)))
                + ", as nothing defines or declares it");
  }
}
