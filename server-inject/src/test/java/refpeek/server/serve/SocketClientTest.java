package refpeek.server.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import org.junit.jupiter.api.Test;

class SocketClientTest {
  @Test
  void onlyAClosedConnectionIsAtItsEndAndNoByteIsTaken() throws IOException {
    try (ServerSocketChannel server = ServerSocketChannel.open()) {
      server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      try (Socket client =
              new Socket(InetAddress.getLoopbackAddress(), server.socket().getLocalPort());
          SocketChannel accepted = server.accept()) {
        accepted.configureBlocking(false);
        assertThat(SocketClient.isAtEnd(accepted)).isFalse();

        client.getOutputStream().write('G');
        awaitInput(accepted);
        assertThat(SocketClient.isAtEnd(accepted)).isFalse();
        assertThat(accepted.read(ByteBuffer.allocate(8))).isOne();

        client.shutdownOutput();
        awaitInput(accepted);
        assertThat(SocketClient.isAtEnd(accepted)).isTrue();
      }
    }
  }

  private static void awaitInput(SocketChannel channel) throws IOException {
    try (Selector selector = Selector.open()) {
      channel.register(selector, SelectionKey.OP_READ);
      assertThat(selector.select(30_000)).isOne();
    }
  }
}
