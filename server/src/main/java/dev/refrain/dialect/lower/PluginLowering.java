package dev.refrain.dialect.lower;

import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.forms.Names;
import java.util.Set;
import java.util.stream.Collectors;

/** What the lowerings of all plug-ins take from their tables of forms. */
public interface PluginLowering extends Lowering {
  /** The names as the file's top level sees them. */
  Names names();

  @Override
  default boolean isKeyword(String name) {
    return !names().row(name).isEmpty();
  }

  @Override
  default Set<String> keywords() {
    return names().semantics().table().keywords().stream()
        .filter(word -> !word.equals(Meaning.Keyword.LAZY) && isKeyword(word))
        .collect(Collectors.toSet());
  }

  @Override
  default Set<String> namesHiddenIn(String macro) {
    return names().semantics().namesHiddenIn(macro);
  }

  @Override
  default int leadingOperands(String head, boolean firstOperandIsAtom) {
    Names names = names();
    return names.semantics().table().leadingOperands(head, names, firstOperandIsAtom);
  }
}
