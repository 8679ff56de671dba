package dev.refrain.corpus;

import dev.refrain.refactor.extract.LearnedLibrary;
import java.util.List;

/** A library learned from research corpora, and one rewritten program for each task. */
public record LearnedCorpus(LearnedLibrary library, List<String> rewritten) {}
