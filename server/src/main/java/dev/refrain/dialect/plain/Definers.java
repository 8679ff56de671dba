package dev.refrain.dialect.plain;

import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.file.Fit;
import dev.refrain.dialect.file.Key;
import dev.refrain.dialect.file.Placeholder;
import dev.refrain.dialect.file.Stencil;
import dev.refrain.dialect.forms.Statements;
import dev.refrain.syntax.Node;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells from its text alone what a top-level form defines. */
final class Definers {
  private final DialectFile file;
  private final List<Stencil> shapes;
  private final Set<String> keywords;

  Definers(DialectFile file) {
    this.file = file;
    shapes =
        Stream.of(Key.DEFINITION, Key.PUBLIC, Key.CONSTANT)
            .flatMap(key -> file.shapes(key).stream())
            .toList();
    keywords = shapes.stream().map(Stencil::keyword).collect(Collectors.toSet());
  }

  boolean isKeyword(String head) {
    return keywords.contains(head);
  }

  @Nullable Fit fit(Node form) {
    return isKeyword(form.head()) ? Fit.of(shapes, form) : null;
  }

  /**
   * Null unless the form is a definition. One that is malformed still defines the name after it.
   */
  @Nullable Node name(Node form) {
    Fit fit = fit(form);
    if (fit != null) {
      return fit.first(Placeholder.NAME);
    }
    Node name =
        isKeyword(form.head()) && form.size() > 1 ? Statements.definedName(form.child(1)) : form;
    return name.isAtom() && !name.equals(form) ? name : null;
  }

  /**
   * Whether a definition is written with parameters of its own, so that loading it runs nothing.
   */
  boolean isFunction(Node definition) {
    Fit fit = fit(definition);
    return fit != null ? fit.stencil().key() != Key.CONSTANT : definition.child(1).isList();
  }

  /** Those of a function, or of the function that is a constant's value. Else null. */
  @Nullable List<Node> parameters(Node definition) {
    Fit fit = fit(definition);
    if (fit != null && fit.stencil().key() == Key.CONSTANT) {
      fit = Fit.of(file.shapes(Key.FUNCTION), fit.first(Placeholder.VALUE));
    }
    return fit == null ? null : fit.all(Placeholder.PARAMETER);
  }
}
