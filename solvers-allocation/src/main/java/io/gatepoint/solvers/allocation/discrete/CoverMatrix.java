package io.gatepoint.solvers.allocation.discrete;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Which candidates reach which of some points, without the rows and columns that cannot matter. A
 * column goes if another reaches all that it does. A row goes if covering another covers it too.
 */
final class CoverMatrix {
  private static final double NANOS_PER_ENTRY = 25;

  /** The point of each row, and the site of each column. */
  final int[] points;

  final int[] sites;
  final int[][] rowsOf;
  final int[][] columnsOf;

  private CoverMatrix(int[] points, int[] sites, int[][] rowsOf) {
    this.points = points;
    this.sites = sites;
    this.rowsOf = rowsOf;
    columnsOf = transposed(rowsOf, points.length);
  }

  /** Takes the points that each site reaches, and those that are wanted. */
  static CoverMatrix of(BitSet[] reached, BitSet wanted, Work work) {
    int[] points = wanted.stream().toArray();
    int[] rowOf = new int[wanted.length()];
    IntStream.range(0, points.length).forEach(row -> rowOf[points[row]] = row);
    int[][] rowsOf = new int[reached.length][];
    BitSet both = new BitSet();
    for (int site = 0; site < reached.length; site++) {
      both.clear();
      both.or(wanted);
      both.and(reached[site]);
      int[] rows = new int[both.cardinality()];
      for (int k = 0, i = both.nextSetBit(0); i >= 0; i = both.nextSetBit(i + 1)) {
        rows[k++] = rowOf[i];
      }
      rowsOf[site] = rows;
    }
    work.spend(reached.length * (wanted.length() / 16.0 + 50));
    CoverMatrix matrix =
        new CoverMatrix(points, IntStream.range(0, reached.length).toArray(), rowsOf);
    for (int size = Integer.MAX_VALUE; matrix.size() < size - size / 50; ) {
      size = matrix.size();
      work.spend(NANOS_PER_ENTRY * matrix.entries());
      matrix = matrix.withoutDominatedColumns(work).withoutDominatedRows(work);
    }
    return matrix;
  }

  private int size() {
    return points.length + sites.length;
  }

  long entries() {
    return Arrays.stream(rowsOf).mapToLong(rows -> rows.length).sum();
  }

  private static int[][] transposed(int[][] lists, int size) {
    int[] counts = new int[size];
    for (int[] list : lists) {
      for (int item : list) {
        counts[item]++;
      }
    }
    int[][] other = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int k = lists.length - 1; k >= 0; k--) {
      for (int item : lists[k]) {
        other[item][--counts[item]] = k;
      }
    }
    return other;
  }

  private CoverMatrix withoutDominatedColumns(Work work) {
    boolean[] goes = new boolean[sites.length];
    BitSet[] holders = sets(columnsOf);
    for (int column = 0; column < goes.length; column++) {
      BitSet wider = supersets(column, rowsOf, holders, work);
      for (int other = wider.nextSetBit(0);
          other >= 0 && !goes[column];
          other = wider.nextSetBit(other + 1)) {
        goes[column] = other < column || rowsOf[other].length > rowsOf[column].length;
      }
      goes[column] |= rowsOf[column].length == 0;
    }
    int[] kept = IntStream.range(0, goes.length).filter(k -> !goes[k]).toArray();
    return new CoverMatrix(
        points,
        Arrays.stream(kept).map(k -> sites[k]).toArray(),
        Arrays.stream(kept).mapToObj(k -> rowsOf[k]).toArray(int[][]::new));
  }

  private CoverMatrix withoutDominatedRows(Work work) {
    boolean[] goes = new boolean[points.length];
    BitSet[] holders = sets(rowsOf);
    for (int row = 0; row < goes.length; row++) {
      if (!goes[row]) {
        supersets(row, columnsOf, holders, work).stream().forEach(other -> goes[other] = true);
      }
    }
    int[] kept = IntStream.range(0, goes.length).filter(k -> !goes[k]).toArray();
    int[][] lists = Arrays.stream(kept).mapToObj(k -> columnsOf[k]).toArray(int[][]::new);
    return new CoverMatrix(
        Arrays.stream(kept).map(k -> points[k]).toArray(), sites, transposed(lists, sites.length));
  }

  private static BitSet[] sets(int[][] lists) {
    BitSet[] sets = new BitSet[lists.length];
    for (int k = 0; k < lists.length; k++) {
      sets[k] = new BitSet();
      for (int at = lists[k].length - 1; at >= 0; at--) {
        sets[k].set(lists[k][at]);
      }
    }
    return sets;
  }

  /** Returns the other lists that hold every item of one, given the lists that hold each item. */
  private static BitSet supersets(int index, int[][] lists, BitSet[] holders, Work work) {
    BitSet all = new BitSet();
    int[] items = lists[index];
    if (items.length > 0) {
      all.or(holders[items[0]]);
      all.clear(index);
    }
    int k = 1;
    for (; k < items.length && !all.isEmpty(); k++) {
      all.and(holders[items[k]]);
    }
    work.spend(k * (10 + lists.length / 128.0));
    return all;
  }
}
