/**
 * Finds copy-paste in code that people wrote: families of places that one function could replace,
 * judged as their author would. The engine in {@code learn} looks for the smallest program instead.
 */
package dev.refrain.copies;
