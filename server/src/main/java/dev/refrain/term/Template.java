package dev.refrain.term;

import java.util.function.IntConsumer;

/**
 * The written shape of a special form, such as {@code (let ((%b %e)) %e)}: {@code %e} is the next
 * child, {@code %b} the next variable that the form binds, and {@code %%} a percent sign.
 */
public final class Template {
  public static final String CHILD = "%e";
  public static final String BINDER = "%b";

  private Template() {}

  /** A word as it must be spelled in a template. */
  public static String word(String text) {
    return text.replace("%", "%%");
  }

  /** Writes a template out, leaving each child and binder, by number, to the caller. */
  public static void write(
      String template, StringBuilder out, IntConsumer child, IntConsumer binder) {
    int children = 0;
    int binders = 0;
    for (int i = 0; i < template.length(); i++) {
      char c = template.charAt(i);
      if (c != '%') {
        out.append(c);
        continue;
      }
      switch (template.charAt(++i)) {
        case 'e' -> child.accept(children++);
        case 'b' -> binder.accept(binders++);
        default -> out.append('%');
      }
    }
  }

  /** That of a form which has only operands after its keyword. */
  public static String variadic(String keyword, int operands) {
    return "(" + word(keyword) + (" " + CHILD).repeat(operands) + ")";
  }

  public static int binders(String template) {
    int[] count = {0};
    write(template, new StringBuilder(), child -> {}, binder -> count[0]++);
    return count[0];
  }

  /** The word after the opening bracket; empty if the template starts in any other way. */
  public static String keyword(String template) {
    int end = 1;
    while (end < template.length() && "() ".indexOf(template.charAt(end)) < 0) {
      end++;
    }
    boolean word = template.startsWith("(") && !template.startsWith(CHILD, 1);
    return word ? template.substring(1, end).replace("%%", "%") : "";
  }

  /** The number of words and binders. */
  public static int atoms(String template) {
    int atoms = 0;
    boolean inWord = false;
    for (int i = 0; i < template.length(); i++) {
      boolean wordCharacter = "() ".indexOf(template.charAt(i)) < 0;
      if (wordCharacter && !inWord && !template.startsWith(CHILD, i)) {
        atoms++;
      }
      inWord = wordCharacter;
    }
    return atoms;
  }
}
