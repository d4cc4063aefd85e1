package io.gatepoint.roads;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Imports OpenStreetMap extracts, with options. Use it on one thread. */
public final class RoadReader {
  private @Nullable GraphCache cache;
  private Consumer<String> progress = doing -> {};

  private RoadReader() {}

  /** Returns a reader that keeps nothing and tells nobody. */
  public static RoadReader create() {
    return new RoadReader();
  }

  /**
   * Keeps the import as a file in a directory, which is made if need be. A later read of an extract
   * with the same name and content takes that file. No other file there is touched.
   */
  public RoadReader cacheIn(Path directory) {
    cache = new GraphCache(Objects.requireNonNull(directory, "directory"));
    return this;
  }

  /** Tells a listener, on the reading thread and in words for a user, what is being done. */
  public RoadReader onProgress(Consumer<String> listener) {
    progress = Objects.requireNonNull(listener, "listener");
    return this;
  }

  /** Imports an extract as {@link RoadMap#read} does. */
  public RoadMap read(Path file) {
    Extract extract = new Extract(file);
    try {
      RoadGraph graph = cache == null ? extract.read(progress) : cache.read(extract, progress);
      progress.accept("Indexing the roads");
      return new RoadMap(extract.name(), graph);
    } catch (OutOfMemoryError e) {
      throw extract.refusal(Extract.tooLarge());
    }
  }
}
