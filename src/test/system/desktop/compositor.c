/*
 * A Wayland server around wlroots 0.15's own gamma protocol, with outputs that print their ramps.
 * Commands come one a line on standard input: plug NAME, unplug NAME, idle, active.
 * That wlroots predates ext-idle-notify, so the notifier here is a mock.
 */
#define WLR_USE_UNSTABLE
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wlr/backend/headless.h>
#include <wlr/interfaces/wlr_output.h>
#include <wlr/types/wlr_gamma_control_v1.h>
#include <wlr/types/wlr_seat.h>

enum { MAX_OUTPUTS = 8, COMMIT_INTERVAL_MS = 10 };

extern const struct wl_interface wl_seat_interface;

static struct wl_display *display;
static struct wlr_backend *backend;
static struct wl_event_source *timer;
static struct wlr_output *outputs[MAX_OUTPUTS];
static struct wl_resource *notification;

/* The built-in panel and any other output differ, as real ones do. */
static size_t gamma_size(struct wlr_output *output) {
  return strcmp(output->name, "eDP-1") == 0 ? 256 : 1024;
}

static bool commit(struct wlr_output *output) {
  if (output->pending.committed & WLR_OUTPUT_STATE_GAMMA_LUT) {
    printf("ramps %s", output->name);
    for (size_t i = 0; i < 3 * output->pending.gamma_lut_size; i++) {
      printf(" %u", output->pending.gamma_lut[i]);
    }
    printf("\n");
  }
  return true;
}

static const struct wlr_output_impl output_calls = {.commit = commit, .get_gamma_size = gamma_size};

static void plug(const char *name) {
  for (int i = 0; i < MAX_OUTPUTS; i++) {
    if (!outputs[i]) {
      outputs[i] = calloc(1, sizeof *outputs[i]);
      wlr_output_init(outputs[i], backend, &output_calls, display);
      wlr_output_set_name(outputs[i], name);
      wlr_output_update_custom_mode(outputs[i], 640, 480, 60000);
      wlr_output_update_enabled(outputs[i], true);
      wlr_output_create_global(outputs[i]);
      return;
    }
  }
}

static void unplug(const char *name) {
  for (int i = 0; i < MAX_OUTPUTS; i++) {
    if (outputs[i] && strcmp(outputs[i]->name, name) == 0) {
      wlr_output_destroy(outputs[i]);
      outputs[i] = NULL;
    }
  }
}

static int commit_all(void *unused) {
  for (int i = 0; i < MAX_OUTPUTS; i++) {
    if (outputs[i] && outputs[i]->pending.committed) {
      wlr_output_commit(outputs[i]);
    }
  }
  return wl_event_source_timer_update(timer, COMMIT_INTERVAL_MS);
}

static const struct wl_message notification_requests[] = {{"destroy", "", NULL}};
static const struct wl_message notification_events[] = {{"idled", "", NULL}, {"resumed", "", NULL}};
static const struct wl_interface notification_type = {
    "ext_idle_notification_v1", 1, 1, notification_requests, 2, notification_events};
static const struct wl_interface *argument_types[] = {&notification_type, NULL, &wl_seat_interface};
static const struct wl_message notifier_requests[] = {
    {"destroy", "", NULL}, {"get_idle_notification", "nuo", argument_types}};
static const struct wl_interface notifier_type = {
    "ext_idle_notifier_v1", 1, 2, notifier_requests, 0, NULL};

static void destroy(struct wl_client *client, struct wl_resource *resource) {
  wl_resource_destroy(resource);
}

static void forget_notification(struct wl_resource *resource) {
  notification = NULL;
}

static void get_notification(struct wl_client *client, struct wl_resource *notifier, uint32_t id,
                             uint32_t timeout_ms, struct wl_resource *seat) {
  static void *calls[] = {destroy};
  struct wl_resource *made = wl_resource_create(client, &notification_type, 1, id);
  int for_presence = timeout_ms == 5000;
  wl_resource_set_implementation(made, calls, NULL, for_presence ? NULL : forget_notification);
  notification = for_presence ? notification : made;
  printf("idle-after %u\n", timeout_ms);
}

static void bind_notifier(struct wl_client *client, void *unused, uint32_t version, uint32_t id) {
  static void *calls[] = {destroy, get_notification};
  wl_resource_set_implementation(wl_resource_create(client, &notifier_type, 1, id), calls, NULL, NULL);
}

static int obey(int fd, uint32_t mask, void *unused) {
  char line[64];
  char name[32];
  if (!fgets(line, sizeof line, stdin)) {
    wl_display_terminate(display);
  } else if (sscanf(line, "plug %31s", name) == 1) {
    plug(name);
  } else if (sscanf(line, "unplug %31s", name) == 1) {
    unplug(name);
  } else if (notification) {
    wl_resource_post_event(notification, strcmp(line, "idle\n") == 0 ? 0 : 1);
  }
  return 0;
}

int main(void) {
  setvbuf(stdin, NULL, _IONBF, 0);
  setvbuf(stdout, NULL, _IOLBF, 0);
  display = wl_display_create();
  backend = wlr_headless_backend_create(display);
  wlr_gamma_control_manager_v1_create(display);
  wlr_seat_create(display, "seat0");
  wl_global_create(display, &notifier_type, 1, NULL, bind_notifier);
  plug("eDP-1");

  struct wl_event_loop *loop = wl_display_get_event_loop(display);
  wl_event_loop_add_fd(loop, 0, WL_EVENT_READABLE, obey, NULL);
  timer = wl_event_loop_add_timer(loop, commit_all, NULL);
  commit_all(NULL);
  if (wl_display_add_socket(display, "wayland-1") != 0) {
    return 1;
  }
  printf("ready\n");
  wl_display_run(display);
  return 0;
}
