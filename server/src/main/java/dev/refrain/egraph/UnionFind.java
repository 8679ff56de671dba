package dev.refrain.egraph;

import com.carrotsearch.hppc.IntArrayList;

/** Disjoint sets of ids. A set is named by its oldest member, whatever the order of the unions. */
final class UnionFind {
  private final IntArrayList parents = new IntArrayList();

  int add() {
    parents.add(parents.size());
    return parents.size() - 1;
  }

  int size() {
    return parents.size();
  }

  int find(int id) {
    int[] parent = parents.buffer;
    int current = id;
    while (parent[current] != current) {
      parent[current] = parent[parent[current]];
      current = parent[current];
    }
    return current;
  }

  /** Joins the sets of two names and returns the name of the result. */
  int union(int a, int b) {
    parents.set(Math.max(a, b), Math.min(a, b));
    return Math.min(a, b);
  }
}
