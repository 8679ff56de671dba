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
    List<Colour> colours = new ArrayList<>();
    for (PlacedForm placed : source.tree().forms()) {
      placed
          .form()
          .comments()
          .forEach(it -> colours.add(new Colour(it.shift(placed.offset()), Kind.COMMENT)));
    }
    for (Entry entry : program.entries(source.path())) {
      // By their ends, as a sigil is no part of the name after it.
      Map<Integer, Kind> kinds = new HashMap<>();
      Lowering lowering = program.lowering(entry);
      entry
          .datum()
          .forEach(
              node -> {
                if (!node.head().isEmpty()) {
                  kinds.put(
                      node.child(0).end(),
                      lowering.isKeyword(node.head()) ? Kind.KEYWORD : Kind.FUNCTION);
                }
              });
      for (Occurrence name : program.references().in(entry)) {
        Global global = program.references().definition(name);
        if (name.isLocal()) {
          kinds.put(name.span().end(), Kind.PARAMETER);
        } else if (global != null && name.role() != Occurrence.Role.MENTION) {
          kinds.putIfAbsent(name.span().end(), Kind.FUNCTION);
        }
      }
      entry
          .datum()
          .forEach(
              node -> {
                Kind kind =
                    node.isLeaf()
                        ? literal(node, program.dialect()).orElse(kinds.get(node.end()))
                        : null;
                if (kind != null) {
                  colours.add(new Colour(entry.placed().span(node), kind));
                }
              });
    }
    colours.sort(Comparator.comparingInt(it -> it.span.start()));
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
