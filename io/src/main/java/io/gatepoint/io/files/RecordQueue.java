package io.gatepoint.io.files;

import java.io.InterruptedIOException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Hands out a parser's records one at a time. Once a file proves large, a thread of its own decodes
 * and parses it ahead, while the caller's reads the numbers.
 */
final class RecordQueue implements AutoCloseable {
  private static final int BATCHES_BEFORE_THREAD = 8;
  private static final int BATCHES = 8;

  private final CsvParser parser;
  private final boolean mayUseThread;
  private final BlockingQueue<RecordBatch> filled = new ArrayBlockingQueue<>(BATCHES);
  private final BlockingQueue<RecordBatch> free = new ArrayBlockingQueue<>(BATCHES);
  private final TextCells[] views = {new TextCells(), new TextCells()};
  private @Nullable Thread thread;
  private RecordBatch batch = new RecordBatch();
  private RecordBatch before = new RecordBatch();
  private int batches;
  private int position;
  private int turn;

  /** A caller's stream may belong to the caller's thread, so only a file gets another. */
  RecordQueue(CsvParser parser, boolean mayUseThread) {
    this.parser = parser;
    this.mayUseThread = mayUseThread;
  }

  /** Returns the next record, or null after the last. It is valid until the next but one. */
  @Nullable TextCells next() throws InterruptedIOException {
    if (position == batch.records && !batch.isLast) {
      advance();
    }
    if (position < batch.records) {
      turn = 1 - turn;
      return views[turn].at(batch, position++);
    }
    if (batch.failure instanceof RuntimeException fault) {
      throw fault;
    }
    if (batch.failure instanceof Error error) {
      throw error;
    }
    return null;
  }

  private void advance() throws InterruptedIOException {
    if (++batches == BATCHES_BEFORE_THREAD && mayUseThread) {
      Stream.generate(RecordBatch::new).limit(BATCHES - 2).forEach(free::add);
      thread = new Thread(this::readAhead, "gatepoint-reading");
      thread.setDaemon(true);
      thread.start();
    }
    RecordBatch spare = before;
    before = batch;
    position = 0;
    if (thread == null) {
      batch = parser.fill(spare, Integer.MAX_VALUE);
      return;
    }
    free.add(spare);
    try {
      batch = filled.take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the reading was interrupted");
    }
  }

  private void readAhead() {
    try {
      for (boolean isLast = false; !isLast; ) {
        RecordBatch next = parser.fill(free.take(), Integer.MAX_VALUE);
        isLast = next.isLast;
        filled.put(next);
      }
    } catch (InterruptedException closed) {
      // Nobody wants the rest.
    }
  }

  @Override
  public void close() {
    if (thread != null) {
      thread.interrupt();
    }
  }
}
