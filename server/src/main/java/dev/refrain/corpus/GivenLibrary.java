package dev.refrain.corpus;

import dev.refrain.term.Term;
import dev.refrain.text.InputException;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@code abstractions} that an earlier {@code learn --json} printed, or Stitch did. */
public final class GivenLibrary {
  private final String fileName;
  private final Map<String, GivenFunction> functions = new LinkedHashMap<>();
  private final Map<String, GivenFunction> inlined = new HashMap<>();
  private final Set<String> entered = new HashSet<>();

  private GivenLibrary(String fileName) {
    this.fileName = fileName;
  }

  /** Reads a library, or throws an {@link InputException} that says what is wrong with it. */
  public static GivenLibrary read(String fileName, String text) {
    GivenLibrary library = new GivenLibrary(fileName);
    JsonInput json = new JsonInput(fileName, text);
    json.document(
        () -> json.inMember("abstractions", () -> json.eachElement(() -> library.add(json))));
    library.functions.keySet().forEach(library::inlined);
    return library;
  }

  Collection<GivenFunction> functions() {
    return functions.values();
  }

  /** The body of a member, with every call of another inlined. */
  Term pattern(GivenFunction member) {
    return Objects.requireNonNull(inlined.get(member.name())).body();
  }

  InputException error(String message) {
    return new InputException(fileName + ": " + message);
  }

  /** The members of one entry, which come in any order. */
  private static final class Members {
    String name = "";
    int arity;
    String text = "";
    @Nullable Term body;
  }

  private void add(JsonInput json) throws IOException {
    Members read = new Members();
    ProgramReader reader = new ProgramReader(Curried.BODY);
    json.inMembers(
        Map.of(
            "name", () -> read.name = json.string("a name"),
            "arity", () -> read.arity = json.count("an arity"),
            "body",
                () -> {
                  read.text = json.string("a body");
                  read.body = reader.one(read.text, json);
                }));
    Term body = Objects.requireNonNull(read.body);
    if (!Curried.isPrimitive(read.name)) {
      throw json.error("'" + read.name + "' cannot be the name of a function");
    }
    if (body.contains(part -> part.op().isParameter() && part.op().index() >= read.arity)) {
      throw json.error("the body of " + read.name + " has more parameters than its arity");
    }
    if (read.arity > 0 && !body.hasParameter()) {
      throw json.error(
          "the body of " + read.name + " has no #0, so it was not learned from a research corpus");
    }
    if (functions.put(read.name, new GivenFunction(read.name, read.arity, read.text, body))
        != null) {
      throw json.error(read.name + " is defined twice");
    }
  }

  private @Nullable GivenFunction inlined(String name) {
    GivenFunction written = functions.get(name);
    if (written != null && !inlined.containsKey(name)) {
      if (!entered.add(name)) {
        throw error(name + " calls itself");
      }
      inlined.put(name, written.withBody(new Unfolding(this::inlined, this).of(written.body())));
    }
    return inlined.get(name);
  }
}
