/**
 * Research corpora in the formats of Stitch, DreamCoder and babble: reading them, learning from
 * them, and rewriting them with a library that was learned before.
 */
package dev.refrain.corpus;
