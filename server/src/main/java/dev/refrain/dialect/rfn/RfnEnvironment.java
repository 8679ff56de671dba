package dev.refrain.dialect.rfn;

import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Item;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.Meaning;
import dev.refrain.project.FormKind;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import org.jspecify.annotations.Nullable;

/** What one form needs to know of the others. */
record RfnEnvironment(Environment environment) implements Lowering {
  @Override
  public Item lower(Node form) {
    return new RfnLowerer(this).item(form);
  }

  @Override
  public boolean isKeyword(String name) {
    return RfnModules.KEYWORDS.contains(name) || declared(name) != null;
  }

  /** The kind of special form that the project declares a name to be, if any. */
  @Nullable FormKind declared(String name) {
    Meaning meaning = environment.meaning(name);
    if (meaning instanceof Meaning.Keyword keyword) {
      return keyword.row().equals(Meaning.Keyword.LAZY)
          ? FormKind.LAZY
          : keyword.row().equals(name) ? null : FormKind.OPAQUE;
    }
    return meaning instanceof Meaning.Unknown ? FormKind.OPAQUE : null;
  }

  Effect naming(String atom) {
    return Rfn.LANGUAGE.isName(atom) && environment.meaning(atom) instanceof Meaning.Value value
        ? value.naming()
        : Effect.VALUE;
  }
}
