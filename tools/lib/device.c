// SPDX-License-Identifier: GPL-2.0-only
/*
 * Devices. Each change goes to the driver and then to a model, from which it can be drawn
 * again after a rebind. A simulated display has only the model.
 */
#include <assert.h>
#include <poll.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "private.h"
#include "screen/render.h"

#define SIMULATED	"sim:"
#define OPEN_LAYER	"\e[LW"

static_assert(TEXTLCD_READ_SIZE > TEXTLCD_TEXT_SIZE, "a screen must fit with its NUL");

struct device *all_devices;

/* It protects the list too. It is recursive, because drawing a simulated display reads it. */
static pthread_mutex_t models_lock;

/* In a child, the threads that held the locks are gone. */
static void reset_locks(void)
{
	pthread_mutexattr_t recursive;
	struct device *device;

	pthread_mutexattr_init(&recursive);
	pthread_mutexattr_settype(&recursive, PTHREAD_MUTEX_RECURSIVE);
	pthread_mutex_init(&models_lock, &recursive);
	for (device = all_devices; device; device = device->next)
		pthread_mutex_init(&device->io_lock, NULL);
}

static void start_locking(void)
{
	reset_locks();
	pthread_atfork(lock_models, unlock_models, reset_locks);
}

void lock_models(void)
{
	static pthread_once_t once = PTHREAD_ONCE_INIT;

	pthread_once(&once, start_locking);
	pthread_mutex_lock(&models_lock);
}

void unlock_models(void)
{
	pthread_mutex_unlock(&models_lock);
}

static struct device *new_device(unsigned int flags)
{
	struct device *device = calloc(1, sizeof(*device));

	if (!device)
		return NULL;

	device->flags = flags;
	device->fd = -1;
	device->process = getpid();
	device->term.layer = &device->layer;
	pthread_mutex_init(&device->io_lock, NULL);

	return device;
}

/* Give @device its model, and list it. Simulated displays of one name share a model. */
static int add_device(struct device *device, const struct textlcd_info *info)
{
	struct device **link;

	lock_models();
	for (link = &all_devices; *link; link = &(*link)->next)
		if (device->simulated && !strcmp(device->path, (*link)->path))
			device->model = (*link)->model;
	if (!device->model) {
		device->model = calloc(1, sizeof(*device->model));
		if (device->model)
			start_model(device, info);
	}
	if (device->model) {
		device->model->users++;
		*link = device;
	}
	unlock_models();

	return device->model ? 0 : explain(device, ENOMEM);
}

struct device *device_open(const char *name, unsigned int flags)
{
	struct device *device = new_device(flags);
	struct textlcd_info info;
	int error, ret;

	if (!device) {
		explain(NULL, ENOMEM);
		return NULL;
	}

	device->simulated = name && !strncmp(name, SIMULATED, strlen(SIMULATED));
	if (device->simulated) {
		snprintf(device->path, sizeof(device->path), "%s", name);
		ret = describe_simulation(name, &info);
	} else {
		find_path(name, device->path);
		error = open_node(device, device->path, &info);
		ret = error ? explain(device, -error) : 0;
	}
	if (!ret && !add_device(device, &info))
		return device;

	device_close(device);

	return NULL;
}

/* Another file for the display of @other. Its first use opens it, as after a rebind. */
struct device *device_open_again(struct device *other)
{
	struct device *device = new_device(other->flags);
	struct textlcd_info info;

	if (!device) {
		explain(NULL, ENOMEM);
		return NULL;
	}

	pthread_mutex_lock(&other->io_lock);
	strcpy(device->path, other->path);
	device->simulated = other->simulated;
	device->hardware = other->hardware ? strdup(other->hardware) : NULL;
	device->node = other->node;
	info = other->model->info;
	pthread_mutex_unlock(&other->io_lock);
	if (!add_device(device, &info))
		return device;

	device_close(device);

	return NULL;
}

/* This leaves errno alone, so that it can clean up after a failure. */
void device_close(struct device *device)
{
	struct device **link = &all_devices;
	int error = errno;

	close_node(device);
	if (device->model) {
		lock_models();
		textlcd_terminal_flush(&device->term, &device->model->screen);
		if (textlcd_layer_close(&device->layer) && device->simulated)
			show_simulations();
		while (*link != device)
			link = &(*link)->next;
		*link = device->next;
		if (!--device->model->users)
			free(device->model);
		unlock_models();
	}
	free(device->hardware);
	free(device);
	errno = error;
}

/* Whether we are a child of the process that has drawn. A daemon takes its parent's place. */
static bool belongs_to_parent(const struct device *device)
{
	return device->process != getpid() && (!kill(device->process, 0) || errno == EPERM);
}

/* Begin an operation. Return 0 if the driver can be asked, or a negative errno. */
static int enter(struct device *device)
{
	if (device->simulated)
		return -ENODEV;

	pthread_mutex_lock(&device->io_lock);
	if (belongs_to_parent(device))
		forget_text(device);
	device->process = getpid();

	return reach_node(device);
}

/* End an operation that the driver has answered with @error. Return 0, or -1 for @failure. */
static int leave(struct device *device, int error, int failure)
{
	int ret = failure ? explain(device, -failure) : 0;

	if (device->simulated)
		return ret;

	if (error == -ENODEV || error == -EIO)
		device->trouble = error;
	pthread_mutex_unlock(&device->io_lock);

	return ret;
}

/* Whether the model answers in the place of a driver that has failed with @error. */
static bool model_stands_in(const struct device *device, int error)
{
	return device->simulated ||
	       (device->flags & TEXTLCD_PERSISTENT && (error == -ENODEV || error == -EIO));
}

int device_write(struct device *device, const char *bytes, size_t size)
{
	int failure, error = enter(device);

	/* A write that begins by opening a layer must leave the model's screen untouched. */
	if (!error && device->flags & TEXTLCD_PERSISTENT && size > 0 &&
	    strncmp(bytes, OPEN_LAYER, min(size, strlen(OPEN_LAYER))))
		follow_cursor(device);
	if (!error)
		error = write_node(device, bytes, size);

	lock_models();
	failure = error;
	if (model_stands_in(device, error))
		failure = write_model(device, bytes, size);
	else if (!error || error == -EIO)
		write_model(device, bytes, size);
	unlock_models();
	if (!error && size)
		device->trouble = 0;

	return leave(device, error, failure);
}

int textlcd_ioctl(struct textlcd *lcd, unsigned long request, void *argument)
{
	bool change = textlcd_request_is_change(request);
	struct device *device = lcd->device;
	int failure, error = enter(device);

	if (!error && ioctl(device->fd, request, argument))
		error = -errno;

	lock_models();
	failure = error;
	if (model_stands_in(device, error) && (change || error == -ENODEV))
		failure = ask_model(device, request, argument);
	else if (change && (!error || error == -EIO))
		ask_model(device, request, argument);
	unlock_models();

	return leave(device, error, failure);
}

/* Read what is seen, or else what is @beneath the layers. */
int device_read(struct device *device, char text[TEXTLCD_READ_SIZE], bool beneath)
{
	struct textlcd_screen *screen = &device->model->screen;
	int error = enter(device);
	ssize_t size = 0;

	if (!error) {
		size = pread(device->fd, text, TEXTLCD_TEXT_SIZE,
			     beneath && !device->old_driver ? TEXTLCD_BENEATH : 0);
		error = size < 0 ? -errno : 0;
	}
	if (model_stands_in(device, error)) {
		lock_models();
		size = beneath ? textlcd_text_beneath(screen, (u8 *)text) :
				 textlcd_render_text(screen, (u8 *)text);
		unlock_models();
	}
	text[max(size, 0)] = '\0';

	return leave(device, error, model_stands_in(device, error) ? 0 : error);
}

int textlcd_flush(struct textlcd *lcd)
{
	struct device *device = lcd->device;
	int error = enter(device);

	if (!error && fsync(device->fd))
		error = -errno;

	return leave(device, error, model_stands_in(device, error) ? 0 : error);
}

int textlcd_check(struct textlcd *lcd)
{
	struct device *device = lcd->device;
	struct pollfd file = { .events = POLLOUT };
	int error;

	if (device->simulated || belongs_to_parent(device))
		return 0;

	error = enter(device);
	if (!error)
		forget_replaced_text(device);
	file.fd = device->fd;
	/* While a frame is on its way, the driver does not know yet. */
	if (!error && poll(&file, 1, 0) > 0)
		device->trouble = file.revents & POLLHUP ? -ENODEV :
				  file.revents & POLLERR ? -EIO : 0;

	return leave(device, error, error ?: device->trouble);
}
