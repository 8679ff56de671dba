package dev.refrain.dialect.rfn;

import dev.refrain.dialect.Definition;
import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Item;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Shape;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.lower.TopLevelForm;
import dev.refrain.syntax.Node;
import dev.refrain.text.Problem;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lowers the forms of a {@code .rfn} file. Whatever is not understood becomes opaque. */
record RfnLowering(Environment environment) implements Lowering {
  /** Forms that many a DSL borrows from Scheme, and indents as Scheme does. */
  private static final Map<String, Integer> BORROWED =
      Map.of("begin", 0, "when", 1, "unless", 1, "case", 1, "match", 1, "letrec", 1, "do", 2);

  @Override
  public Item lower(Node form) {
    if (!form.head().equals("define")) {
      return TopLevelForm.lower(form, RfnSemantics.INSTANCE, environment);
    }
    Node target = form.size() > 1 ? form.child(1) : form;
    Node name = target.isList() && target.size() > 0 ? target.child(0) : target;
    boolean named = form.size() > 1 && RfnSemantics.INSTANCE.isName(name);
    if (!named || RfnModules.KEYWORDS.contains(name.text())) {
      String fault = named ? "'" + name + "' is a special form" : "define needs a name";
      return new Item(
          Shape.sealed(form), List.of(), List.of(new Problem(form.child(0).span(), fault)));
    }
    Item item = TopLevelForm.lower(form, RfnSemantics.INSTANCE, environment);
    return item.definitions().isEmpty()
        ? new Item(
            item.expr(), List.of(new Definition(name, null, null)), Faults.inDefinition(form))
        : item;
  }

  @Override
  public boolean isKeyword(String name) {
    return !(environment.meaning(name) instanceof Meaning.Value);
  }

  @Override
  public Set<String> keywords() {
    return RfnModules.KEYWORDS;
  }

  @Override
  public int leadingOperands(String head, boolean firstOperandIsAtom) {
    Names names = new Names(RfnSemantics.INSTANCE, environment);
    int otherwise = BORROWED.getOrDefault(head, isKeyword(head) ? 0 : LIKE_A_CALL);
    if (head.startsWith("with-") || head.startsWith("call-with-") || head.startsWith("define-")) {
      otherwise = 1;
    }
    return RfnSemantics.INSTANCE
        .table()
        .leadingOperands(head, names, firstOperandIsAtom, otherwise);
  }
}
