/*
 * A Wayland server around wlroots 0.15's own gamma protocol, with outputs that print their ramps.
 * Commands come one a line on standard input: plug NAME, unplug NAME.
 */
#define WLR_USE_UNSTABLE
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wlr/backend/headless.h>
#include <wlr/interfaces/wlr_output.h>
#include <wlr/types/wlr_gamma_control_v1.h>

enum { MAX_OUTPUTS = 8, COMMIT_INTERVAL_MS = 10 };

static struct wl_display *display;
static struct wlr_backend *backend;
static struct wl_event_source *timer;
static struct wlr_output *outputs[MAX_OUTPUTS];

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

static int obey(int fd, uint32_t mask, void *unused) {
  char line[64];
  char name[32];
  if (!fgets(line, sizeof line, stdin)) {
    wl_display_terminate(display);
  } else if (sscanf(line, "plug %31s", name) == 1) {
    plug(name);
  } else if (sscanf(line, "unplug %31s", name) == 1) {
    unplug(name);
  }
  return 0;
}

int main(void) {
  setvbuf(stdin, NULL, _IONBF, 0);
  setvbuf(stdout, NULL, _IOLBF, 0);
  display = wl_display_create();
  backend = wlr_headless_backend_create(display);
  wlr_gamma_control_manager_v1_create(display);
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
