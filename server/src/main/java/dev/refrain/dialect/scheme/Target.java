package dev.refrain.dialect.scheme;

import java.util.List;
import java.util.Set;

/** What a file is written for, as far as its signs tell, and the readers that it may then meet. */
enum Target {
  GUILE(Implementation.GUILE, SchemeReader.GUILE),
  LILYPOND(Implementation.GUILE, SchemeReader.LILYPOND),
  CHEZ(Implementation.CHEZ, SchemeReader.CHEZ),
  CHICKEN(Implementation.CHICKEN, SchemeReader.CHICKEN),
  SCRIPT_FU(Implementation.SCRIPT_FU, SchemeReader.SCRIPT_FU),
  R6RS(Implementation.CHEZ, SchemeReader.CHEZ, SchemeReader.GUILE),
  R7RS(Implementation.R7RS, SchemeReader.R7RS, SchemeReader.GUILE, SchemeReader.CHICKEN),
  UNKNOWN(Implementation.R7RS, SchemeReader.values());

  private final Implementation implementation;

  @SuppressWarnings("ImmutableEnumChecker") // List.of makes an immutable list.
  private final List<SchemeReader> readers;

  Target(Implementation implementation, SchemeReader... readers) {
    this.implementation = implementation;
    this.readers = List.of(readers);
  }

  Implementation implementation() {
    return implementation;
  }

  /** The likeliest first. */
  List<SchemeReader> readers() {
    return readers;
  }

  /** Whether code for this target may use all that the other has. */
  private boolean includes(Target other) {
    return this == other
        || other.readers.containsAll(readers)
        || (this == LILYPOND && GUILE.includes(other));
  }

  /** The one target that explains all of some signs; {@link #UNKNOWN} if they disagree. */
  static Target of(Set<Target> signs) {
    for (Target sign : signs) {
      if (signs.stream().allMatch(sign::includes)) {
        return sign;
      }
    }
    return UNKNOWN;
  }
}
