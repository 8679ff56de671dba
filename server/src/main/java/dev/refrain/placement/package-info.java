/**
 * Where a function that several files use can live, and the exports and imports that this takes.
 */
package dev.refrain.placement;
