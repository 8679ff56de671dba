/**
 * The commands. Each takes a snapshot of the paths given, runs the code that the editor runs, and
 * returns an exit status. Start at {@link dev.refrain.cli.Main}.
 */
package dev.refrain.cli;
