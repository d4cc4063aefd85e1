package io.gatepoint.io.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The label and the number of each row that was read. Labels share strings, a page at a time. */
final class RowLabels {
  private static final int PER_PAGE = 1024;

  /** Some rows: their labels in one text, where each ends in it, and their numbers. */
  private static final class Page {
    final int[] ends = new int[PER_PAGE];
    final int[] numbers = new int[PER_PAGE];
    String text = "";
  }

  private final String noun;
  private final List<Page> pages = new ArrayList<>();
  private Page page = new Page();
  private char[] open = new char[16 * PER_PAGE];
  private int length;
  private int count;

  /** Takes what the format calls a row. */
  RowLabels(String noun) {
    this.noun = noun;
  }

  void add(int number, char[] text, int from, int to) {
    if (length + to - from > open.length) {
      open = Arrays.copyOf(open, length + Math.max(length / 2, to - from));
    }
    System.arraycopy(text, from, open, length, to - from);
    length += to - from;
    page.ends[count] = length;
    page.numbers[count] = number;
    if (++count == PER_PAGE) {
      endPage();
    }
  }

  /** Makes the rows so far readable. None may be added after a page that is not full. */
  void endPage() {
    page.text = new String(open, 0, length);
    pages.add(page);
    page = new Page();
    length = 0;
    count = 0;
  }

  int number(int index) {
    return pages.get(index / PER_PAGE).numbers[index % PER_PAGE];
  }

  /** Returns a row's label, or where it has none its place. */
  String label(int index) {
    Page holder = pages.get(index / PER_PAGE);
    int at = index % PER_PAGE;
    String label =
        Row.trim(holder.text.substring(at == 0 ? 0 : holder.ends[at - 1], holder.ends[at]));
    return label.isEmpty() ? noun + " " + holder.numbers[at] : label;
  }
}
