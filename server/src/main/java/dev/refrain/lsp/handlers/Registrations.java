package dev.refrain.lsp.handlers;

import com.google.gson.JsonObject;
import dev.refrain.lsp.transport.Client;
import dev.refrain.lsp.transport.Connection;
import dev.refrain.workspace.FileKind;
import dev.refrain.workspace.Snapshot;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentFilter;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.Unregistration;
import org.eclipse.lsp4j.UnregistrationParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/**
 * Keeps each feature registered for just the files in which it is given. An editor stops folding by
 * indentation, or asking another tool to format, wherever a server has registered for that.
 */
final class Registrations {
  private final Client client;
  private final Map<Feature, List<DocumentFilter>> registered = new EnumMap<>(Feature.class);

  private Set<FileKind> lastKinds = Set.of();

  Registrations(Client client) {
    this.client = client;
  }

  /** Registers again each feature whose languages or endings have changed. */
  synchronized void follow(Snapshot snapshot) {
    List<Unregistration> outdated = new ArrayList<>();
    List<Registration> current = new ArrayList<>();
    Set<FileKind> kinds = snapshot.fileKinds();
    for (Feature feature : Feature.values()) {
      List<DocumentFilter> old = registered.getOrDefault(feature, List.of());
      List<DocumentFilter> selector = selector(feature, kinds);
      if (selector.equals(old)) {
        continue;
      }
      registered.put(feature, selector);
      if (!old.isEmpty()) {
        outdated.add(new Unregistration(feature.capability(), feature.method()));
      }
      if (!selector.isEmpty()) {
        JsonObject options = feature.options(client);
        options.add("documentSelector", Connection.GSON.toJsonTree(selector));
        current.add(new Registration(feature.capability(), feature.method(), options));
      }
    }
    if (!outdated.isEmpty()) {
      var unused = client.remote().unregisterCapability(new UnregistrationParams(outdated));
    }
    if (!current.isEmpty()) {
      var unused = client.remote().registerCapability(new RegistrationParams(current));
    }
    // A file's colours change with its language's declaration, though its text stays.
    if (!lastKinds.isEmpty() && !kinds.equals(lastKinds) && client.refreshesColours()) {
      var unused = client.remote().refreshSemanticTokens();
    }
    lastKinds = kinds;
  }

  private List<DocumentFilter> selector(Feature feature, Set<FileKind> kinds) {
    if (!feature.isRegisteredWith(client)) {
      return List.of();
    }
    return kinds.stream()
        .filter(kind -> feature.isGivenIn(kind.language()))
        .flatMap(Registrations::filters)
        .distinct()
        .toList();
  }

  private static Stream<DocumentFilter> filters(FileKind kind) {
    String ending = kind.ending();
    if (ending != null) {
      return Watchers.globs(ending).map(Registrations::files);
    }
    return Stream.of("file", "untitled")
        .map(scheme -> new DocumentFilter(kind.language().id(), scheme, null));
  }

  static DocumentFilter files(String glob) {
    return new DocumentFilter(null, "file", Either.forLeft(glob));
  }
}
