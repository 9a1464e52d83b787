package refpeek.server.cli;

import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import refpeek.server.serve.SiteServer;

/** The --port option of the commands that run a server. */
final class PortOption {
  private static final int USUAL_PORT = 8000;

  interface Starter {
    SiteServer start(InetSocketAddress address) throws IOException;
  }

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port; 0 picks a free one. Default: 8000 if it is free.")
  @Nullable Integer port;

  int number(CommandLine command) {
    if (port != null && (port < 0 || port > 65535)) {
      throw new ParameterException(command, "--port must be 0 to 65535, not " + port);
    }
    return port == null ? USUAL_PORT : port;
  }

  /** Starts a server, on a free port if none was asked for and the usual one is taken. */
  SiteServer listen(InetSocketAddress address, Starter starter) throws IOException {
    try {
      return starter.start(address);
    } catch (BindException failure) {
      if (port == null && address.getPort() != 0) {
        return listen(new InetSocketAddress(address.getAddress(), 0), starter);
      }
      throw new IOException(
          "cannot listen on "
              + address.getHostString()
              + " port "
              + address.getPort()
              + ": "
              + failure.getMessage(),
          failure);
    }
  }
}
