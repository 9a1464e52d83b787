package refpeek.server.serve;

import java.io.IOException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import org.eclipse.jetty.server.Request;
import refpeek.server.embed.Client;

/** Notices a closed connection, which Jetty does not while it handles a request. For one thread. */
final class SocketClient implements Client {
  /** Most requests are answered before the first look, which takes several system calls. */
  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(50);

  private final SocketChannel channel;
  private long lastLook = System.nanoTime();
  private boolean isGone;

  private SocketClient(SocketChannel channel) {
    this.channel = channel;
  }

  static Client of(Request request) {
    Object transport = request.getConnectionMetaData().getConnection().getEndPoint().getTransport();
    return transport instanceof SocketChannel channel ? new SocketClient(channel) : () -> false;
  }

  @Override
  public boolean isGone() {
    if (!isGone && System.nanoTime() - lastLook > BETWEEN_LOOKS.toNanos()) {
      isGone = isAtEnd(channel);
      lastLook = System.nanoTime();
    }
    return isGone;
  }

  /**
   * A socket that is ready to be read, but has no bytes, has been closed. Reading it would take the
   * bytes of a pipelined request away from Jetty.
   */
  static boolean isAtEnd(SocketChannel channel) {
    try (Selector selector = Selector.open()) {
      channel.register(selector, SelectionKey.OP_READ);
      return selector.selectNow() > 0 && channel.socket().getInputStream().available() == 0;
    } catch (IOException failure) {
      return !channel.isOpen();
    }
  }
}
