package dev.refrain.ide;

import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.Numbers;
import dev.refrain.dialect.Source;
import dev.refrain.program.Entry;
import dev.refrain.program.Global;
import dev.refrain.program.Occurrence;
import dev.refrain.program.Program;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A stretch of a file that an editor should set off, and what it is. */
public record Colour(Span span, Kind kind) {
  /** Named as editors name them. */
  public enum Kind {
    COMMENT,
    STRING,
    NUMBER,
    KEYWORD,
    FUNCTION,
    PARAMETER,
    /** Any other literal, such as {@code true} or {@code :width}. */
    ENUM_MEMBER
  }

  /** In text order. */
  public static List<Colour> inFile(Program program, Source source) {
    List<Colour> colours = comments(source.tree());
    for (Entry entry : program.entries(source.path())) {
      Map<Integer, Kind> kinds = heads(entry.datum(), program.lowering(entry));
      for (Occurrence name : program.references().in(entry)) {
        Global global = program.references().definition(name);
        if (name.isLocal()) {
          kinds.put(name.span().end(), Kind.PARAMETER);
        } else if (global != null && name.role() != Occurrence.Role.MENTION) {
          kinds.putIfAbsent(name.span().end(), Kind.FUNCTION);
        }
      }
      colours.addAll(words(entry.placed(), entry.datum(), kinds, program.dialect()));
    }
    colours.sort(Comparator.comparingInt(it -> it.span.start()));
    return colours;
  }

  /**
   * For code that is part of no program, so that only its heads and literals are known. In no
   * order.
   */
  public static List<Colour> inCode(SyntaxTree code, Dialect language, Lowering lowering) {
    List<Colour> colours = comments(code);
    for (PlacedForm placed : code.forms()) {
      Node datum = placed.form().datum();
      if (datum != null) {
        colours.addAll(words(placed, datum, heads(datum, lowering), language));
      }
    }
    return colours;
  }

  private static List<Colour> comments(SyntaxTree code) {
    List<Colour> colours = new ArrayList<>();
    for (PlacedForm placed : code.forms()) {
      placed
          .form()
          .comments()
          .forEach(it -> colours.add(new Colour(it.shift(placed.offset()), Kind.COMMENT)));
    }
    return colours;
  }

  /** By their ends, as a sigil is no part of the name after it. */
  private static Map<Integer, Kind> heads(Node datum, Lowering lowering) {
    Map<Integer, Kind> kinds = new HashMap<>();
    for (Node list : datum.all(it -> !it.head().isEmpty())) {
      kinds.put(
          list.child(0).end(), lowering.isKeyword(list.head()) ? Kind.KEYWORD : Kind.FUNCTION);
    }
    return kinds;
  }

  private static List<Colour> words(
      PlacedForm placed, Node datum, Map<Integer, Kind> names, Dialect language) {
    List<Colour> colours = new ArrayList<>();
    for (Node leaf : datum.all(Node::isLeaf)) {
      literal(leaf, language)
          .or(() -> Optional.ofNullable(names.get(leaf.end())))
          .ifPresent(kind -> colours.add(new Colour(placed.span(leaf), kind)));
    }
    return colours;
  }

  private static Optional<Kind> literal(Node leaf, Dialect language) {
    return leaf.isString()
        ? Optional.of(Kind.STRING)
        : language.isName(leaf.text())
            ? Optional.empty()
            : Optional.of(Numbers.looksNumeric(leaf.text()) ? Kind.NUMBER : Kind.ENUM_MEMBER);
  }
}
