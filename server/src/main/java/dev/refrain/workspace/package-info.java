/**
 * The only loader. Turns folders and buffers into immutable snapshots with one analysis for each
 * project and language, and keeps what an edit leaves valid. Start at {@link
 * dev.refrain.workspace.Workspace}.
 */
package dev.refrain.workspace;
