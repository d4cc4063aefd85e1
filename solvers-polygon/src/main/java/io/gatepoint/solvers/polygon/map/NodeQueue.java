package io.gatepoint.solvers.polygon.map;

/** A binary heap of nodes by cost. A node is in it once, and moves up when its cost falls. */
final class NodeQueue {
  private final double[] costs;
  private final int[] heap;

  /** Each node's place in the heap, counted from 1, or 0 if it is not there. */
  private final int[] places;

  private int size;

  /** Orders by these costs, which the caller lowers before it calls {@link #offer}. */
  NodeQueue(double[] costs) {
    this.costs = costs;
    heap = new int[costs.length + 1];
    places = new int[costs.length];
  }

  boolean isEmpty() {
    return size == 0;
  }

  void offer(int node) {
    int place = places[node] == 0 ? ++size : places[node];
    for (; place > 1 && costs[heap[place / 2]] > costs[node]; place /= 2) {
      put(heap[place / 2], place);
    }
    put(node, place);
  }

  int poll() {
    int least = heap[1];
    int last = heap[size--];
    int place = 1;
    for (int child = 2; child <= size; child = 2 * place) {
      child += child < size && costs[heap[child + 1]] < costs[heap[child]] ? 1 : 0;
      if (costs[heap[child]] >= costs[last]) {
        break;
      }
      put(heap[child], place);
      place = child;
    }
    put(last, place);
    places[least] = 0;
    return least;
  }

  private void put(int node, int place) {
    heap[place] = node;
    places[node] = place;
  }
}
