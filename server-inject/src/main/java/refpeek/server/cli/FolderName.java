package refpeek.server.cli;

import java.nio.file.Path;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the DIR of every command. */
final class FolderName implements ITypeConverter<Path> {
  @Override
  public Path convert(String name) {
    if (name.isEmpty()) {
      // An unset shell variable must not come to mean the current folder.
      throw new TypeConversionException("DIR is empty");
    }
    return Path.of(name);
  }
}
