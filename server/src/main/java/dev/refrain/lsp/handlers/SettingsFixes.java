package dev.refrain.lsp.handlers;

import dev.refrain.dialect.Obstacle;
import dev.refrain.program.HeadUses;
import dev.refrain.project.FormKind;
import dev.refrain.project.SettingsEditor;
import dev.refrain.refactor.extract.SimilarCode;
import dev.refrain.rewrite.Change;
import dev.refrain.text.Location;
import dev.refrain.text.TextEdit;
import dev.refrain.workspace.Analysis;
import dev.refrain.workspace.Document;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The entries in {@code refrain.json} that would let similar code become a function. */
final class SettingsFixes {
  private static final int MOST_MODELS = 3;

  private final Context context;
  private final Analysis analysis;
  private final Path file;
  private final String text;
  private final List<Action> actions = new ArrayList<>();

  private SettingsFixes(Context context, Analysis analysis, Path file) {
    this.context = context;
    this.analysis = analysis;
    this.file = file;
    text = context.text(file);
  }

  static List<Action> of(Context context, Analysis analysis, SimilarCode similar) {
    Path file = context.snapshot().settingsFile(analysis);
    Document document = file == null ? null : context.snapshot().document(file);
    if (file == null || (document != null && document.refusal() != null)) {
      return List.of();
    }
    SettingsFixes fixes = new SettingsFixes(context, analysis, file);
    Obstacle obstacle = similar.obstacle();
    if (obstacle != null && obstacle.remedy().isSetting()) {
      fixes.declare(obstacle, similar.sites());
    }
    Path library = similar.library();
    if (library != null) {
      fixes.nameLibrary(library);
    }
    return fixes.actions;
  }

  /** Only the user knows what a head is, so each reading that its uses allow is offered. */
  private void declare(Obstacle obstacle, List<Location> sites) {
    String head = obstacle.head();
    String treat = "Treat '" + head + "' as ";
    HeadUses uses = new HeadUses(analysis.program(), head, sites);
    if (obstacle.remedy() == Obstacle.Remedy.PROCEDURE && uses.mayTakeExpressions()) {
      offer(treat + "a procedure", SettingsEditor.declare(text, head, FormKind.PROCEDURE));
    }

    for (String model : uses.models().stream().limit(MOST_MODELS).toList()) {
      offer(treat + "a macro like '" + model + "'", SettingsEditor.declareLike(text, head, model));
    }
    if (uses.mayTakeExpressions()) {
      offer(
          treat + "a macro that binds nothing (lazy)",
          SettingsEditor.declare(text, head, FormKind.LAZY));
    }
  }

  /** A library that is in use, if only by another language, is not taken away. */
  private void nameLibrary(Path library) {
    Path current = file.resolveSibling(analysis.settings().library());
    Path root = Objects.requireNonNull(file.getParent());
    if (Files.notExists(current)
        && context.snapshot().document(current) == null
        && Files.notExists(library)
        && library.startsWith(root)) {
      String name = root.relativize(library).toString().replace(File.separatorChar, '/');
      offer(
          "Share functions through a new library file, '" + name + "'",
          SettingsEditor.setLibrary(text, name));
    }
  }

  private void offer(String title, Optional<TextEdit> edit) {
    edit.map(it -> Change.of(Map.of(file, List.of(it))))
        .ifPresent(change -> actions.add(new Action(title, () -> change, null)));
  }
}
