package dev.refrain.dialect;

import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Symbol.Namespace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How a dialect's files define, share and load names. The project's graph is built from this. */
public interface ModuleSystem {
  /** Top-level forms of one file that load one after another. */
  record Stretch(Source file, List<Node> members) {}

  /** Whether all files share one top level, whatever they load. */
  default boolean hasOneTopLevel() {
    return false;
  }

  /** Whether a file joins that one top level only when another asks for it, in no other order. */
  default boolean loadsOnDemand() {
    return false;
  }

  /** Whether the project's files are all that there is: no modules, no loads, no unseen users. */
  default boolean isFlat() {
    return hasOneTopLevel() && !loadsOnDemand();
  }

  /** Whether no file can see a name of another, whatever they hold. */
  default boolean isolatesFiles() {
    return false;
  }

  /** Whether a file outside any module may share its top level with code that is out of sight. */
  default boolean hasUnseenNeighbours() {
    return !isFlat();
  }

  /** Whether the project's library file counts as loaded in a file that does not say so. */
  default boolean takesLibraryAsLoaded() {
    return true;
  }

  /** That of functions and macros. If it is not that of values, variables are declared apart. */
  default Namespace namespace() {
    return Namespace.VALUE;
  }

  Outline outline(SyntaxTree file);

  /** A file's definitions and expressions, with the forms that only group them opened. */
  default List<Node> members(SyntaxTree file) {
    return file.data();
  }

  /**
   * Whether a form lists names or defines syntax, so that its likeness to another is no copying.
   */
  default boolean onlyDeclares(Node form) {
    return false;
  }

  /** Whether a form that only declares still holds ordinary code, which builds an expansion. */
  default boolean definesProceduralMacro(Node form) {
    return false;
  }

  /** The names that a file holds as data, and so may hand to another that evaluates them. */
  default Set<String> data(SyntaxTree file) {
    return Set.of();
  }

  /**
   * The names that an export or import refers to; null for any other form, or if that is unclear.
   */
  default @Nullable List<Listing> listings(Node form) {
    return null;
  }

  /** What some forms declare, given in the order in which they load. */
  Declarations declare(List<Stretch> stretches);

  /** What a library that comes with the language exports; null for any other. */
  default @Nullable Map<String, Meaning> library(String module) {
    return null;
  }

  /** The key of a well-known library's macro in the table of forms; null for any other. */
  default @Nullable String wellKnownRow(String module, String macro) {
    return null;
  }

  /** What a name is in a well-known library that is out of sight; null for any other. */
  default @Nullable Meaning wellKnown(String module, String name) {
    return null;
  }

  /** The library whose names a module is taken to have if one of its imports cannot be found. */
  default @Nullable String assumedLibrary() {
    return null;
  }

  /** What a name is that nothing in sight defines; null if nothing speaks against a procedure. */
  @Nullable Meaning undefined(String name);

  /** Whether such a name is spelled like those of a library that is loaded on demand. */
  default boolean isNamedAfter(String library, String name) {
    return false;
  }

  /** Whether such a name is a procedure of many implementations, or of a well-known host. */
  default boolean isKnownProcedure(String name) {
    return false;
  }

  /**
   * The globals that a file hands on as functions, which shows that they are no macros. It is asked
   * of every file after each edit.
   */
  default Set<String> passedAsFunctions(SyntaxTree file) {
    return Set.of();
  }

  /** What a variable is that nothing in sight defines, where those have names of their own. */
  default @Nullable Meaning undefinedVariable(String name) {
    return null;
  }

  /** Whether a name is there before any file is loaded on demand. */
  default boolean isPreloaded(String name, Namespace namespace) {
    return false;
  }

  /**
   * Why code that no reference shows may use a function of the one top level. It is a phrase to
   * follow the name.
   */
  default Optional<String> exposure(String name, List<Source> project) {
    return Optional.empty();
  }

  /** What a name is that is sure to come from a module out of sight; null if it may be anything. */
  default @Nullable Meaning unseen(String module, String name) {
    return null;
  }

  /** Whether a word may be written at an offset, as far as the order of its file's forms goes. */
  default boolean isKnownAt(SyntaxTree file, int offset, String word) {
    return true;
  }

  /** Whether one file is there, and runs, wherever another is used. A test's helper is not. */
  default boolean mayDependOn(Source user, Source used) {
    return true;
  }

  /**
   * The project's files that one would load for the first time if it came to import another. Empty
   * if it would then need something from outside, such as a library, that it can do without now.
   *
   * @param modules gives the project's files of a module
   */
  default Optional<Set<Path>> newlyLoaded(
      Source user, Source used, Function<String, List<Source>> modules) {
    return Optional.of(Set.of());
  }

  /** Whether a file would come to need something from outside if a word were written in it. */
  default boolean wouldNeedMore(SyntaxTree file, String word) {
    return false;
  }

  /** What else would be compiled to the same name as a definition in a file, as a noun phrase. */
  default Optional<String> clash(String name, Source file, List<Source> project) {
    return Optional.empty();
  }

  /** Whether nothing could tell if a top-level form loaded earlier than it does. */
  default boolean loadsQuietly(Node form, Item lowered) {
    return false;
  }

  default ModuleEditor editor() {
    return ModuleEditor.NONE;
  }

  /** The files in which an installed implementation may keep a module. */
  default List<Path> installedAt(String module) {
    return List.of();
  }

  /** The same, with the libraries that the build of a project's file asks for. */
  default List<Path> installedAt(String module, Path user) {
    return installedAt(module);
  }
}
