package nitsd.cli.learning;

import java.util.stream.Collectors;
import nitsd.control.Message;
import nitsd.control.ProfileJson;
import nitsd.learn.Profile;
import nitsd.store.VersionedJson;
import nitsd.text.BadInput;
import nitsd.text.Printable;

/** The file of export and import: what the daemon stores, with one lesson to a line. */
final class ExportedProfile {
  private ExportedProfile() {}

  static String write(Profile profile) {
    Message json = ProfileJson.write(profile);
    String lessons =
        json.parts("lessons").stream()
            .map(lesson -> "\n  " + lesson)
            .collect(Collectors.joining(","));
    String fields =
        json.json().entrySet().stream()
            .filter(field -> !field.getKey().equals("lessons"))
            .map(field -> ",\"" + field.getKey() + "\":" + field.getValue())
            .collect(Collectors.joining());
    return "{\"version\":" + ProfileJson.VERSION + fields + ",\"lessons\":[" + lessons + "\n]}\n";
  }

  /**
   * Reads all of a file, or refuses it.
   *
   * @throws BadInput naming the file, the fault and the remedy
   */
  static Profile read(String name, byte[] bytes) {
    String problem;
    try {
      if (VersionedJson.version(bytes) <= ProfileJson.VERSION) {
        return ProfileJson.read(new Message(VersionedJson.parse(bytes)));
      }
      problem = "a newer nitsd wrote it. Upgrade nitsd to import it.";
    } catch (BadInput e) {
      problem = e.getMessage() + ". Mend it, or make a new one with \"nitsd profile export\".";
    }
    throw new BadInput(Printable.of(name) + ": " + problem + " Nothing was changed.");
  }
}
