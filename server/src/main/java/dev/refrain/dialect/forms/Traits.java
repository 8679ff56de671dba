package dev.refrain.dialect.forms;

import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.file.Key;
import dev.refrain.term.Effect;
import dev.refrain.term.Symbol;

/**
 * What a language's file says of how all its code runs.
 *
 * @param headNamespace where the head of a list is looked up
 * @param unknownEffect the most that a call of an unknown function can do
 * @param opaqueEffect the most that code can do which is not understood
 * @param sigil what is written before a local's name where it is used
 * @param assignsLocals whether a local can be assigned, so that such code may do so
 * @param definesInBodies whether a statement can define a name for the body around it
 * @param mayNeedItsFrame whether such code may depend on the function that it is written in
 */
public record Traits(
    Symbol.Namespace headNamespace,
    Effect unknownEffect,
    Effect opaqueEffect,
    String sigil,
    boolean assignsLocals,
    boolean definesInBodies,
    boolean mayNeedItsFrame) {
  static Traits of(DialectFile file) {
    boolean substitutes = file.says(Key.CALLS, "substitute");
    boolean effects = !substitutes && file.says(Key.EFFECTS, "yes");
    Effect unknown = effects ? Effect.WRITES : Primitives.effect(file, "");
    return new Traits(
        file.says(Key.NAMESPACES, "one") ? Symbol.Namespace.VALUE : Symbol.Namespace.FUNCTION,
        unknown,
        // Nobody knows what becomes of such text when a template around it is expanded.
        substitutes ? Effect.WRITES : unknown,
        file.word(Key.SIGIL),
        file.says(Key.LOCALS, "assignable"),
        file.says(Key.LOCAL_DEFINITIONS, "yes"),
        effects && file.says(Key.OPAQUE_CODE, "stays"));
  }
}
