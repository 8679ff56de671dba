/**
 * The editor's search: single functions at a cursor or over a workspace, searched again only where
 * an edit changed something.
 */
package dev.refrain.learn.incremental;
