package dev.refrain.dialect.clojure.source;

import dev.refrain.dialect.clojure.source.FileSetting.Platform;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The names by which a file reaches JavaScript's modules and globals. None of them is a macro.
 *
 * @param modules the module of each alias
 * @param objects what each name stands for that is a whole module, or its default export
 * @param properties the same for each name that is referred
 */
public record JavaScriptNames(
    Map<String, String> modules, Map<String, String> objects, Map<String, String> properties) {
  static final JavaScriptNames NONE = new JavaScriptNames(Map.of(), Map.of(), Map.of());

  static JavaScriptNames of(List<Libspec> specs, @Nullable String namespace, Platform platform) {
    JavaScriptNames names = new JavaScriptNames(new HashMap<>(), new HashMap<>(), new HashMap<>());
    specs.stream().filter(Libspec::isJavaScript).forEach(spec -> names.add(spec, namespace));
    specs.stream().filter(it -> !it.isJavaScript()).forEach(it -> names.modules.remove(it.alias()));
    // On the other platform, a bare name may be a var's.
    return platform == Platform.JAVASCRIPT
        ? names
        : new JavaScriptNames(names.modules, Map.of(), Map.of());
  }

  private void add(Libspec spec, @Nullable String namespace) {
    // A relative path starts at the file's own folder.
    String module =
        spec.module().startsWith("\".")
            ? String.valueOf(namespace).replaceFirst("[^.]*$", "") + spec.module()
            : spec.module();
    String alias = spec.alias();
    if (alias != null) {
      modules.put(alias, module);
    }
    spec.objects().forEach((name, part) -> objects.put(name, module + "/" + part));
    Node renamed = spec.option(":rename");
    for (Node referred : spec.referred()) {
      Node name = renamed == null ? null : Words.after(referred.text(), renamed.children());
      properties.put((name == null ? referred : name).text(), module + "/" + referred.text());
    }
  }

  /** What a word such as {@code Form}, {@code Form.Item} or {@code ui/Form} is; null for none. */
  public @Nullable String absolute(String word) {
    String alias = Words.qualifier(word);
    if (!alias.isEmpty()) {
      return modules.containsKey(alias)
          ? modules.get(alias) + word.substring(alias.length())
          : null;
    }
    int end = word.indexOf('.') < 0 ? word.length() : word.indexOf('.');
    String owner = word.substring(0, end);
    String known = objects.getOrDefault(owner, properties.get(owner));
    return known == null ? null : known + word.substring(end);
  }

  /** A module is there for good, but may change what it holds. */
  public Effect naming(String word) {
    return objects.containsKey(word) ? Effect.VALUE : Effect.READS;
  }
}
