/**
 * What an editor shows and does besides refactoring: navigation, completion, signatures, folds and
 * formatting, one file each. It knows neither the protocol nor any one language.
 */
package dev.refrain.ide;
