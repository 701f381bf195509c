package nitsd.cli.manual;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import nitsd.cli.Nitsd;
import nitsd.cli.Terminal;
import nitsd.config.manual.DefaultFile;
import nitsd.config.manual.Reference;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Usage: {@code Generate SHARE_FOLDER VERSION}. */
public final class Generate {
  private Generate() {}

  public static void main(String[] args) throws IOException {
    Path share = Path.of(args[0]);
    String version = args[1];
    OutputStream nowhere = OutputStream.nullOutputStream();
    CommandLine tree =
        Nitsd.tree(new Terminal(InputStream.nullInputStream(), nowhere, nowhere, Map.of()));

    write(share.resolve("man/man1/nitsd.1"), ManualPage.of(tree.getCommandSpec(), version));
    write(share.resolve("man/man5/nitsd.toml.5"), Reference.roff(version));
    write(share.resolve("doc/nitsd/config.toml"), DefaultFile.text());
    write(share.resolve("zsh/site-functions/_nitsd"), ZshCompletion.of(tree.getCommandSpec()));
    // The shell loads this file and never runs it, so it needs no interpreter line.
    String bash = AutoComplete.bash("nitsd", tree).replaceFirst("^#!.*\n", "");
    write(share.resolve("bash-completion/completions/nitsd"), bash);
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
