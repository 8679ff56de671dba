package dev.refrain.dialect.plain;

import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.file.Fit;
import dev.refrain.dialect.file.Key;
import dev.refrain.dialect.file.Placeholder;
import dev.refrain.dialect.file.Stencil;
import dev.refrain.syntax.Node;
import dev.refrain.text.Problem;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says what is wrong with a form that has none of its keyword's shapes, if that is an error. */
final class Misfits {

  private Misfits() {}

  static List<Problem> inDefinition(Node form, PlainLanguage language) {
    if (language.file.says(Key.MISFITS, "left-alone")) {
      return List.of();
    }
    Node name = language.definers.name(form);
    if (name == null || !language.isName(name.text())) {
      return at(form.child(0), form.head() + " needs a name");
    }
    return language.row(name.text()) != null
        ? at(form.child(0), "'" + name + "' is a special form")
        : inOperands(form, language);
  }

  static List<Problem> inExpression(Node form, PlainLanguage language) {
    if (language.file.says(Key.MISFITS, "left-alone") || !language.table.canRead(form.head())) {
      return List.of();
    }
    return language.definers.isKeyword(form.head())
        ? at(form.child(0), form.head() + " belongs at the top level")
        : inOperands(form, language);
  }

  private static List<Problem> inOperands(Node form, PlainLanguage language) {
    DialectFile file = language.file;
    List<Stencil> shapes =
        Key.SPECIAL_FORMS.stream()
            .flatMap(key -> file.shapes(key).stream())
            .filter(it -> it.keyword().equals(form.head()))
            .toList();
    Fit fit = Fit.of(shapes, form);
    if (fit != null) {
      return inBinders(fit, language);
    }
    boolean punctuated =
        form.from(1).stream()
            .flatMap(it -> Stream.concat(Stream.of(it), it.children().stream()))
            .anyMatch(it -> file.lists(Key.PUNCTUATION, it.text()));
    if (punctuated || Fit.of(file.shapes(Key.UNREAD), form) != null) {
      return List.of();
    }
    String usage =
        file.lines(Key.USAGE).stream()
            .filter(
                line ->
                    line.texts().indexOf(form.head()) == 0
                        && (shapes.isEmpty() || !file.has(Key.EXTENDS)))
            .map(line -> String.join(" ", line.texts()))
            .reduce((earlier, later) -> later)
            .orElse(
                shapes.isEmpty()
                    ? form.head() + " cannot have these operands"
                    : form.head()
                        + " is written "
                        + shapes.stream()
                            .map(Stencil::toString)
                            .collect(Collectors.joining(" or ")));
    return at(form.child(0), usage);
  }

  /** A form that binds a keyword, or has a rest parameter, is legal. */
  private static List<Problem> inBinders(Fit fit, PlainLanguage language) {
    Set<String> seen = new HashSet<>();
    boolean distinct = fit.stencil().key() != Key.LET_IN_ORDER && fit.stencil().key() != Key.FORM;
    for (Node name :
        fit.all(
            fit.stencil().has(Placeholder.PARAMETER)
                ? Placeholder.PARAMETER
                : Placeholder.VARIABLE)) {
      if (language.file.lists(Key.PUNCTUATION, name.text())) {
        break;
      }
      if (!language.isName(name.text())) {
        return at(name, "expected a name");
      }
      if (!seen.add(name.text()) && distinct) {
        return at(name, "'" + name + "' is bound twice");
      }
    }
    return List.of();
  }

  private static List<Problem> at(Node node, String message) {
    return List.of(new Problem(node.span(), message));
  }
}
