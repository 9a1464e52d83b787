package refpeek.server.embed;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.util.function.Function;
import java.util.stream.Stream;
import refpeek.client.jvm.ParsedPage;

/** Lends out parsed pages, and keeps the recent ones. */
final class Trees {
  /** About how many times larger a tree is than its markup. */
  private static final int GROWTH = 12;

  private static final int ENTRY_OVERHEAD = 4096;
  private static final long CAPACITY = Math.min(128 << 20, Runtime.getRuntime().maxMemory() / 5);
  private static final long HEAP_PER_LANE = 192 << 20;

  private record Tree(ParsedPage page, int weight) {}

  private final Cache<Object, Tree> trees =
      Caffeine.newBuilder()
          .maximumWeight(CAPACITY)
          .weigher((Object version, Tree tree) -> tree.weight())
          .executor(Runnable::run)
          .build();

  // A page is for one thread, so it has one lane. Few lanes bound the heap that trees in use take.
  private final Object[] lanes =
      Stream.generate(Object::new)
          .limit(Math.max(1, Math.min(8, Runtime.getRuntime().maxMemory() / HEAP_PER_LANE)))
          .toArray();

  String read(Source.Page source, Client client, Function<ParsedPage, String> reader)
      throws IOException {
    synchronized (lanes[Math.floorMod(source.version().hashCode(), lanes.length)]) {
      client.requireWaiting();
      Tree tree = trees.getIfPresent(source.version());
      if (tree == null) {
        long weight = Math.min(Integer.MAX_VALUE, source.size() * GROWTH + ENTRY_OVERHEAD);
        tree = new Tree(source.parser().parse(), (int) weight);
        trees.put(source.version(), tree);
      }
      return reader.apply(tree.page());
    }
  }
}
