package dev.refrain.dialect.elisp;

import static dev.refrain.dialect.file.WordTables.EMACS_LISP;

import dev.refrain.dialect.Definition;
import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Item;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.elisp.forms.Trees;
import dev.refrain.dialect.elisp.forms.Variables;
import dev.refrain.dialect.forms.FormTable;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.lower.PluginLowering;
import dev.refrain.dialect.lower.TopLevelForm;
import dev.refrain.syntax.Node;
import dev.refrain.term.Symbol;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lowers the forms of one Emacs Lisp file. */
final class ElispLowering implements PluginLowering {
  private final FileScope scope;
  private final ElispSemantics semantics;

  ElispLowering(FormTable table, FileScope scope) {
    this.scope = scope;
    semantics = new ElispSemantics(table, new BackquoteMacros(scope), 0);
  }

  @Override
  public Names names() {
    return new Names(semantics, scope);
  }

  @Override
  public Item lower(Node form) {
    Obstacle obstacle = obstacle(form);
    Item item =
        obstacle != null
            ? Item.sealed(form, obstacle)
            : TopLevelForm.lower(
                form,
                semantics,
                scope.in(
                    new FileScope.InForm(
                        guardedIn(form), GlobalChanges.within(form), capturedIn(form))));
    if (ElispDefiners.name(form).isEmpty()
        || !(ElispDefiners.isFunction(form) || ElispDefiners.isMacro(form))) {
      return item;
    }
    Definition definition =
        item.definitions().stream()
            .filter(this::standsForItsBody)
            .findFirst()
            .orElse(Definition.unseen(form.child(1)));
    return item.defining(List.of(definition));
  }

  private @Nullable Obstacle obstacle(Node form) {
    if (scope.rules().copied().contains(form)) {
      return new Obstacle(form.head(), "is autoloaded whole, and so runs without its file");
    }
    if (form.any(it -> it.head().equals("featurep") && Trees.quoted(it, 1).endsWith("emacs"))) {
      return new Obstacle("featurep", "hides code for another Emacs from the compiler");
    }
    int most = EMACS_LISP.number("parameters", form.head());
    if (most > 0 && form.size() > 2 && form.child(2).size() > most) {
      return new Obstacle(form.head(), "can have no more than " + most + " parameters");
    }
    boolean declares =
        !ElispDefiners.isFunction(form)
            && !form.head().equals("ert-deftest")
            && form.any(it -> EMACS_LISP.has("compiler", "declaring", it.head()));
    return declares
        ? new Obstacle(form.head(), "holds a declaration, which must stay at top level")
        : null;
  }

  private Set<String> capturedIn(Node form) {
    Set<String> names = new HashSet<>();
    form.forEach(node -> names.addAll(semantics.macros().boundBy(node.head(), semantics.table())));
    return names;
  }

  /** The names that a form defines or tests for, and that a function above it could not use. */
  private static Set<String> guardedIn(Node form) {
    Set<String> names = new HashSet<>(ElispDefiners.variables(form));
    Map<String, Integer> tests = new HashMap<>();
    form.forEach(
        node -> {
          if (node.head().equals("declare-function")) {
            names.add(ElispDefiners.name(node));
          } else if (EMACS_LISP.has("compiler", "testing", node.head())) {
            tests.merge(CompilerLimits.tested(node), 1, Integer::sum);
          }
        });
    tests.forEach(
        (name, count) -> {
          if (!name.isEmpty() && form.count(name) > count) {
            names.add(name);
          }
        });
    return names;
  }

  /** Whether a call does no more than the function's body would in its place. */
  private boolean standsForItsBody(Definition definition) {
    Expr body = definition.value();
    String name = definition.name().text();
    return body != null
        && body.op().isLink()
        && !body.term().contains(part -> part.op().isForeign())
        && !scope.rules().autoloaded().contains(name)
        && scope.meaning(name) instanceof Meaning.Value value
        && value.isSettled();
  }

  @Override
  public Environment environment() {
    return scope;
  }

  @Override
  public Lowering declaring(Set<String> functions) {
    return new ElispLowering(semantics.table(), scope.declaring(functions));
  }

  @Override
  public boolean isKeyword(String name) {
    return semantics.table().keywords().contains(name);
  }

  @Override
  public boolean isReserved(String name) {
    return Emacs.function(name) != null || scope.rules().shorthands().changes(name);
  }

  @Override
  public boolean isSpecial(String name) {
    Variables.Reach reach = scope.reach(name);
    return reach != Variables.Reach.LEXICAL && reach != Variables.Reach.UNOBSERVED;
  }

  @Override
  public Set<String> warnings(Item item) {
    return CompilerWarnings.of(item.expr(), scope);
  }

  @Override
  public int leadingOperands(String head, boolean firstOperandIsAtom) {
    Symbol symbol = ElispAtoms.function(head);
    for (Node definition : scope.isInSight(symbol) ? scope.definitions(symbol) : List.<Node>of()) {
      Node indent = Trees.declared(definition, "indent");
      if (indent != null && indent.text().matches("\\d{1,3}|defun")) {
        return indent.isAtom("defun") ? 1 : Integer.parseInt(indent.text());
      }
    }
    Integer known = Emacs.indent(head);
    return known != null ? known : PluginLowering.super.leadingOperands(head, firstOperandIsAtom);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ElispLowering that
        && scope.equals(that.scope)
        && semantics.table().equals(that.semantics.table());
  }

  @Override
  public int hashCode() {
    return scope.project().hashCode();
  }
}
