package nitsd.config;

import java.util.List;

/** The keys that say who may control the daemon. */
public final class AccessKeys {
  public static final Key<String> GROUP =
      Key.text("access.group")
          .example("nitsd")
          .doc(
              "A group whose members may control the screen without being at the seat, such as a"
                  + " kiosk's services. Give a name from /etc/group, or a group's number in quotes.");

  static final List<Key<?>> KEYS = List.of(GROUP);

  private AccessKeys() {}
}
