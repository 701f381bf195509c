package nitsd.device.camera;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nitsd.linux.Sysfs;
import nitsd.text.Glob;

/**
 * One of the kernel's video devices. A webcam often has several under one name.
 *
 * @param id such as {@code video0}; it may differ after a reboot, as the name does not
 */
public record CameraNode(String id, String name, Path path) {
  static final String FOLDER = "/sys/class/video4linux";

  /** Those whose name or id the pattern matches, or all if it is empty. It wakes no camera. */
  public static List<CameraNode> matching(Sysfs sysfs, String pattern) {
    List<CameraNode> nodes = new ArrayList<>();
    for (Path folder : sysfs.list(FOLDER)) {
      String id = Sysfs.name(folder);
      String name = sysfs.text(folder.resolve("name"));
      if (id.startsWith("video")
          && (pattern.isEmpty() || Glob.matches(pattern, name) || pattern.equals(id))) {
        nodes.add(new CameraNode(id, name.isEmpty() ? id : name, sysfs.root().path("/dev/" + id)));
      }
    }
    return nodes;
  }
}
