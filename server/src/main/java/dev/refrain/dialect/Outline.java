package dev.refrain.dialect;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How one file ties into the others, read from its text alone. It holds no syntax, so most edits
 * leave it equal.
 *
 * @param module the module that it declares; null if it is part of whatever loads it
 * @param base the library whose names it has without an import, if nothing loads it
 * @param exports for each name that it offers, what that is called inside
 * @param exportsUnseen whether it may offer any of its names, listed or not
 */
public record Outline(
    @Nullable String module,
    @Nullable String base,
    List<Import> imports,
    Map<String, String> exports,
    boolean exportsUnseen,
    List<Load> loads,
    Reflection reflection,
    Forwarding forwarding) {
  public static final Outline PLAIN =
      new Outline(null, null, List.of(), Map.of(), false, List.of(), Reflection.NONE);

  /** Of a file that passes no other module on. */
  public Outline(
      @Nullable String module,
      @Nullable String base,
      List<Import> imports,
      Map<String, String> exports,
      boolean exportsUnseen,
      List<Load> loads,
      Reflection reflection) {
    this(module, base, imports, exports, exportsUnseen, loads, reflection, Forwarding.NONE);
  }

  /**
   * A file that is loaded or included.
   *
   * @param file its name as written, perhaps without an ending; null if that is computed
   * @param position how many of the loader's {@linkplain ModuleSystem#members members} come before
   *     it
   * @param last whether none of them comes after it
   * @param certain whether it is sure to be loaded, and just there
   * @param amongLocals whether it is included where the loader's local variables are in scope
   */
  public record Load(
      @Nullable String file, int position, boolean last, boolean certain, boolean amongLocals) {}

  /** A name that is taken from a module whether that exports it or not. */
  public record Access(String module, String name, boolean assigns) {}

  /**
   * The ways in which code reaches globals without naming them as code.
   *
   * @param evaluator the word with which it runs data as code, or looks names up; else null
   * @param data the names that it then holds as data
   * @param assignsData whether those may be assigned or defined that way
   * @param entryPoints names that something outside calls, each with a phrase that says so
   */
  public record Reflection(
      @Nullable String evaluator,
      Set<String> data,
      boolean assignsData,
      Set<Access> accesses,
      Map<String, String> entryPoints) {
    public static final Reflection NONE = new Reflection(null, Set.of(), false, Set.of(), Map.of());
  }
}
