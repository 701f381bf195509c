package nitsd.cli.tuning;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import nitsd.text.BadInput;
import nitsd.text.Failure;
import nitsd.text.InputFiles;
import org.jspecify.annotations.Nullable;

/** Where the user asked for a result to go: a file, or standard output for "-". */
public record Destination(Path file) {
  public boolean isStandardOutput() {
    return file.toString().equals("-");
  }

  /** Refuses, before any long work, a place that cannot be written or that holds an input. */
  public void check(@Nullable Path... inputs) throws IOException {
    if (isStandardOutput()) {
      return;
    }
    Path folder = file.toAbsolutePath().getParent();
    if (Files.isDirectory(file) || folder == null || !Files.isDirectory(folder)) {
      throw new BadInput("cannot write " + file + ": name a file in a folder that exists");
    }
    for (Path input : inputs) {
      if (input != null
          && Files.exists(input)
          && Files.exists(file)
          && Files.isSameFile(input, file)) {
        throw new BadInput(
            "will not write over " + file + ", which is an input; name another file");
      }
    }
  }

  public void write(String text, PrintStream standardOutput) {
    if (isStandardOutput()) {
      standardOutput.print(text);
      return;
    }
    try {
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new Failure("cannot write " + file + ": " + InputFiles.reason(e));
    }
  }
}
