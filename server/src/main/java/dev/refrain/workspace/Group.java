package dev.refrain.workspace;

import dev.refrain.project.Settings;
import java.nio.file.Path;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/**
 * Files that are learned together: a project's, or open files that belong to none.
 *
 * @param files its programs, its equations and its settings
 * @param library where shared definitions go: one of the files, or a file that may be created
 */
record Group(Key key, Settings settings, SortedSet<Path> files, @Nullable Path library) {
  /**
   * What identifies a group as its files come and go.
   *
   * @param root the project's folder; null outside every project
   * @param leftOut whether these are the open files that the project excludes or ignores
   */
  record Key(@Nullable Path root, boolean leftOut) {
    static final Key OUTSIDE = new Key(null, false);
  }
}
