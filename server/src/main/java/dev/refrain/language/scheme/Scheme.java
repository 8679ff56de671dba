package dev.refrain.language.scheme;

import dev.refrain.language.FormKind;
import dev.refrain.language.Language;
import dev.refrain.language.Lowering;
import dev.refrain.language.Namespace;
import dev.refrain.language.Program;
import dev.refrain.language.Source;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Effect;
import dev.refrain.term.Measure;
import dev.refrain.term.Pricing;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * R7RS-small, tolerant of the extensions of Guile and Chez. What it cannot be sure of is opaque.
 */
public final class Scheme implements Language {
  public static final Scheme LANGUAGE = new Scheme();

  /**
   * People have to read the result, so a call and each argument must earn more than their atoms.
   */
  private static final int RELUCTANCE = 1;

  private Scheme() {}

  @Override
  public String id() {
    return "scheme";
  }

  @Override
  public List<String> extensions() {
    return List.of(".scm", ".sld", ".ss");
  }

  @Override
  public Lexicon lexicon() {
    return Lexicon.SCHEME;
  }

  @Override
  public Pricing pricing(Measure measure) {
    return new Pricing(measure, false, Effect.WRITES, 1, RELUCTANCE);
  }

  @Override
  public boolean isName(String spelling) {
    return Atoms.isName(spelling);
  }

  @Override
  public List<Namespace> namespaces(List<Source> files, @Nullable Path library) {
    return Namespaces.of(files, library);
  }

  @Override
  public List<Source> inLoadOrder(List<Source> files) {
    return Namespaces.inLoadOrder(files);
  }

  @Override
  public Lowering lowering(List<SyntaxTree> files, Map<String, FormKind> forms) {
    return Declarations.of(files, forms);
  }

  /**
   * A file that is no module shares its globals with files we may never see, so it signs its own.
   */
  @Override
  public String namePrefix(Program program) {
    List<Source> sources = program.sources();
    if (sources.size() != 1 || Modules.isModule(sources.get(0).tree())) {
      return "";
    }
    String stem =
        String.valueOf(sources.get(0).path().getFileName())
            .replaceFirst("\\.[^.]*$", "")
            .replaceAll("[^\\p{L}\\p{N}_]+", "-")
            .replaceFirst("^[^\\p{L}]+", "");
    long colons = program.globals().keySet().stream().filter(name -> name.indexOf(':') > 0).count();
    return (stem.isEmpty() ? "file" : stem) + (colons > 0 ? ":" : "-");
  }
}
