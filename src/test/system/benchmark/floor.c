/* Usage: floor FILE PERIOD_MS. The least that any program must do to poll a light sensor. */
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	int fd = argc == 3 ? open(argv[1], O_RDONLY) : -1;
	volatile double lux = 0;
	char text[64];
	ssize_t length;

	while ((length = pread(fd, text, sizeof text - 1, 0)) >= 0) {
		text[length] = 0;
		lux = atof(text);
		poll(NULL, 0, atoi(argv[2]));
	}
	(void)lux;
	return 1;
}
