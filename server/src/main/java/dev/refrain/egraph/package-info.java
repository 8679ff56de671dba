/** E-graphs: building, matching, saturation with equations, extraction and proofs. */
package dev.refrain.egraph;
