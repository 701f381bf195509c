/* The system calls that a shell cannot make. Each subcommand prints what it saw on one line. */
#include <err.h>
#include <fcntl.h>
#include <linux/input.h>
#include <poll.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

static int must(int result, const char *what)
{
	if (result < 0)
		err(1, "%s", what);
	return result;
}

static void run(const char *command)
{
	if (system(command) != 0)
		errx(1, "failed: %s", command);
}

static int ready(int fd, short events)
{
	struct pollfd entry = { fd, events, 0 };

	must(poll(&entry, 1, 300), "poll");
	return entry.revents;
}

static long now_ms(clockid_t clock)
{
	struct timespec now;

	clock_gettime(clock, &now);
	return now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

/* Whether POLLPRI is up on a new descriptor, after a read, after COMMAND, unread, and after a pread. */
static void pollpri(const char *file, const char *command)
{
	int fd = must(open(file, O_RDONLY), file);
	char text[32];

	printf("opened=%d", !!(ready(fd, POLLPRI) & POLLPRI));
	must(pread(fd, text, sizeof(text), 0), "pread");
	printf(" read=%d", !!(ready(fd, POLLPRI) & POLLPRI));
	run(command);
	printf(" changed=%d", !!(ready(fd, POLLPRI) & POLLPRI));
	printf(" again=%d", !!(ready(fd, POLLPRI) & POLLPRI));
	if (pread(fd, text, sizeof(text), 0) < 0)
		printf(" (%m)");
	printf(" reread=%d\n", !!(ready(fd, POLLPRI) & POLLPRI));
}

/* Whether COMMAND raises IN_MODIFY on the file. */
static void inotify(const char *file, const char *command)
{
	int fd = must(inotify_init(), "inotify");

	must(inotify_add_watch(fd, file, IN_MODIFY), file);
	run(command);
	printf("modified=%d\n", !!ready(fd, POLLIN));
}

static void allow(int fd, unsigned int type, int first, int second)
{
	uint8_t bits[KEY_CNT / 8] = { 0 };
	struct input_mask mask = { type, sizeof(bits), (uintptr_t)bits };

	bits[first / 8] |= 1 << first % 8;
	bits[second / 8] |= 1 << second % 8;
	must(ioctl(fd, EVIOCSMASK, &mask), "EVIOCSMASK");
}

/* The events, as type:code:value, that COMMAND delivers past a mask on "keys" or on "types+keys". */
static void events(const char *node, const char *masks, const char *command)
{
	int fd = must(open(node, O_RDONLY), node);
	struct input_event event;

	if (strstr(masks, "types"))
		allow(fd, 0, EV_KEY, EV_SW);
	if (strstr(masks, "keys"))
		allow(fd, EV_KEY, KEY_BRIGHTNESSDOWN, KEY_BRIGHTNESSUP);
	run(command);
	printf("events");
	while (ready(fd, POLLIN) && must(read(fd, &event, sizeof(event)), node))
		printf(" %d:%d:%d", event.type, event.code, event.value);
	printf("\n");
}

/* The file's value and the milliseconds that reading it took, COUNT times, PAUSE_MS apart. */
static void timed_reads(const char *file, int count, int pause_ms)
{
	int fd = must(open(file, O_RDONLY), file);

	while (count-- > 0) {
		char text[32] = "";
		long start = now_ms(CLOCK_MONOTONIC);

		must(pread(fd, text, sizeof(text) - 1, 0), file);
		printf("%d %ld%c", atoi(text), now_ms(CLOCK_MONOTONIC) - start, count ? ' ' : '\n');
		usleep(count ? pause_ms * 1000 : 0);
	}
}

/* Writes COUNT rising levels at 30 a second. */
static void ramp(const char *file, int count)
{
	int fd = must(open(file, O_WRONLY), file);

	for (int i = 1; i <= count; i++) {
		must(dprintf(fd, "%d", i * 10), file);
		usleep(33000);
	}
}

int main(int count, char **words)
{
	const char *name = count > 1 ? words[1] : "";

	if (count == 4 && !strcmp(name, "pollpri"))
		pollpri(words[2], words[3]);
	else if (count == 4 && !strcmp(name, "inotify"))
		inotify(words[2], words[3]);
	else if (count == 5 && !strcmp(name, "events"))
		events(words[2], words[3], words[4]);
	else if (count == 5 && !strcmp(name, "reads"))
		timed_reads(words[2], atoi(words[3]), atoi(words[4]));
	else if (count == 4 && !strcmp(name, "ramp"))
		ramp(words[2], atoi(words[3]));
	else if (count == 2 && !strcmp(name, "slept-ms"))
		printf("%ld\n", now_ms(CLOCK_BOOTTIME) - now_ms(CLOCK_MONOTONIC));
	else
		errx(2, "unknown subcommand or wrong number of arguments");
	return 0;
}
