/**
 * The way for code without effects: the functions that make a program smallest. Start at {@link
 * dev.refrain.refactor.compress.Compression}.
 */
package dev.refrain.refactor.compress;
