// SPDX-License-Identifier: GPL-2.0-only
/* Draw a heart in the last cell of a display. Build with: cc ioctl-example.c */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/ioctl.h>

#include <linux/textlcd.h>

int main(void)
{
	struct textlcd_glyph heart = { .slot = 1, .rows = { 0, 0x0a, 0x1f, 0x1f, 0x0e, 0x04 } };
	struct textlcd_cursor corner = { 0 };
	struct textlcd_info info;
	int fd = open("/dev/lcd0", O_WRONLY);

	if (fd < 0 || ioctl(fd, TEXTLCD_GET_INFO, &info))
		err(1, "/dev/lcd0");

	corner.column = info.columns - 1;
	corner.row = info.rows - 1;
	if (dprintf(fd, "\f%ux%u, 21°C", info.columns, info.rows) < 0 ||
	    ioctl(fd, TEXTLCD_DEFINE_GLYPH, &heart) ||
	    ioctl(fd, TEXTLCD_SET_CURSOR, &corner) ||
	    dprintf(fd, "\1") < 0)
		err(1, "/dev/lcd0");

	return 0;
}
