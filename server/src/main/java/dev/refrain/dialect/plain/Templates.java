package dev.refrain.dialect.plain;

import dev.refrain.dialect.file.Fit;
import dev.refrain.dialect.file.Key;
import dev.refrain.dialect.file.Placeholder;
import dev.refrain.syntax.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells the plain templates from those that do more than put their arguments into their body: that
 * compare or join them, say. Only the calls of a plain one can be rewritten.
 */
final class Templates {
  private final PlainLowering lowering;
  private final PlainLanguage language;
  private final Map<Node, Boolean> plain = new HashMap<>();

  Templates(PlainLowering lowering) {
    this.lowering = lowering;
    language = lowering.language();
  }

  /**
   * Whether a word has a meaning for the expansion itself, and so another one inside a template.
   */
  static boolean actsWhileExpanding(String word, PlainLanguage language) {
    return language.file.lists(Key.STAYS, word)
        || language.isUnread(word)
        || language.startsCall(word)
        || language.definers.isKeyword(word);
  }

  /** The call that a node is; null if it is none. */
  @Nullable Fit call(Node node) {
    boolean calls =
        language.startsCall(node.head())
            || (!language.prefixesCalls
                && !node.head().isEmpty()
                && lowering.isDefined(node.head()));
    return calls ? Fit.of(language.file.shapes(Key.CALL), node) : null;
  }

  /** The definition that a call is of; null unless it is in sight, and is a template's. */
  @Nullable Fit definition(Fit call) {
    Node definition = lowering.definition(call.first(Placeholder.NAME).text());
    return definition == null ? null : language.definers.fit(definition);
  }

  /** Whether a call comes to no more than a plain template's body with the arguments in it. */
  boolean canExpand(Fit call) {
    Node definition = lowering.definition(call.first(Placeholder.NAME).text());
    return definition != null
        && isPlain(definition)
        && call.all(Placeholder.ARGUMENT).stream().noneMatch(this::acts);
  }

  /** An argument is expanded inside the template, where such a word would act at another time. */
  private boolean acts(Node argument) {
    if (argument.isLeaf()) {
      return argument.isAtom() && actsWhileExpanding(argument.text(), language);
    }
    Fit call = call(argument);
    return call != null ? !canExpand(call) : argument.children().stream().anyMatch(this::acts);
  }

  boolean isPlain(Node definition) {
    Boolean known = plain.putIfAbsent(definition, false);
    if (known != null) {
      // One that is still being looked at calls itself.
      return known;
    }
    Fit fit = language.definers.fit(definition);
    boolean isPlain = fit != null && fit.all(Placeholder.BODY).stream().noneMatch(this::acts);
    if (fit != null && isPlain) {
      List<String> parameters = fit.all(Placeholder.PARAMETER).stream().map(Node::text).toList();
      isPlain = Set.copyOf(parameters).size() == parameters.size();
    }
    plain.put(definition, isPlain);
    return isPlain;
  }
}
