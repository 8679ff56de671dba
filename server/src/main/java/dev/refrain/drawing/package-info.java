/** Pictures, as SVG, of code in the drawing language. */
package dev.refrain.drawing;
