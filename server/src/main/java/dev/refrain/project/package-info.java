/**
 * A project on disk: its settings, which files belong to it, their encodings, and writes that
 * happen all or none. Knows a language only by its id and its file endings.
 */
package dev.refrain.project;
