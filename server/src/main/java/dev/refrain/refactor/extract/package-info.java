/**
 * What both ways to a suggestion have in common: an {@link
 * dev.refrain.refactor.extract.Extraction}, the making of one from given sites, and what a program
 * is asked for.
 */
package dev.refrain.refactor.extract;
