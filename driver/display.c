// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display: its screen, and the thread that keeps the glass equal to it.
 *
 * Writers only edit the screen. The thread renders it and paints the difference,
 * so frames that come faster than the glass takes them merge into one.
 */
#include <linux/kthread.h>
#include <linux/sched.h>

#include "display.h"
#include "glass/repair.h"
#include "screen/charset.h"
#include "screen/render.h"

#define DEFAULT_REFRESH_MS	5000
/* How often to look for a module that has failed, even with self-repair off. */
#define RETRY_MS		1000
/* A loose wire can fail many times a second. */
#define LOG_INTERVAL		(10 * HZ)
/* The paint thread uses at most one part in this many of its CPU's time. */
#define CPU_SHARE_DIVISOR	2

static void wake_thread(struct textlcd *lcd)
{
	lockdep_assert_held(&lcd->lock);

	WRITE_ONCE(lcd->update_asked, true);
	wake_up(&lcd->asked);
}

/* Return the longest that a fault may last, in ms, or 0 if no repair is to run. */
static unsigned int repair_period(struct textlcd *lcd)
{
	unsigned int refresh_ms = READ_ONCE(lcd->refresh_ms);

	return textlcd_error(lcd) ? min_not_zero(refresh_ms, (unsigned int)RETRY_MS) : refresh_ms;
}

/* Return whether the screen has changed since the last time. */
static bool render(struct textlcd *lcd)
{
	struct textlcd_image image;
	bool changed = false;
	unsigned int chip;

	for (chip = 0; chip < lcd->props.layout.chips; chip++) {
		textlcd_render(&lcd->screen, chip, &image);
		/* A cursor that is not drawn can move without anything changing. */
		if (!textlcd_image_shows_cursor(&image))
			lcd->images[chip].cursor = image.cursor;
		/* Nor is the contrast part of a frame if a PWM sets it. */
		if (!textlcd_chip_sets_contrast(lcd))
			lcd->images[chip].settings.contrast = image.settings.contrast;
		changed |= memcmp(&image, &lcd->images[chip], sizeof(image)) != 0;
		lcd->images[chip] = image;
	}

	return changed;
}

/* Log one line for each outage, however long it lasts. */
static void log_outage(struct textlcd *lcd, int error)
{
	if (!error)
		lcd->reported = false;
	if (!error || lcd->reported || !__ratelimit(&lcd->log_limit))
		return;

	lcd->reported = true;
	if (error == -ETIMEDOUT)
		dev_err(&lcd->dev, "the module stays busy: check its power, R/W and DB7\n");
	else if (error == -EPROTO)
		dev_err(&lcd->dev, "the module answers wrongly: check its power and wires\n");
	else
		dev_err(&lcd->dev, "%s: %pe\n", lcd->wiring.failure, ERR_PTR(error));
}

/* Paint the screen as it is now, unless the glass is known to show it. */
static void paint(struct textlcd *lcd)
{
	unsigned int frame;
	bool needed;
	int error;

	lockdep_assert_held(&lcd->bus_lock);

	mutex_lock(&lcd->lock);
	frame = lcd->frame;
	needed = frame != lcd->frame_shown || lcd->error || !lcd->painter.known;
	if (needed && render(lcd) && textlcd_light_frame(&lcd->light, 0, true))
		WRITE_ONCE(lcd->frame_lit, frame);
	if (lcd->repair_asked)
		textlcd_painter_forget(&lcd->painter);
	lcd->repair_asked = false;
	mutex_unlock(&lcd->lock);

	if (!needed)
		return;

	error = textlcd_painter_paint(&lcd->painter, lcd->images);
	log_outage(lcd, error);

	mutex_lock(&lcd->lock);
	WRITE_ONCE(lcd->error, error ? -EIO : 0);
	/* Fail the frames that came meanwhile too, so that their writers need not wait. */
	if (error)
		frame = lcd->frame;
	/* Pairs with textlcd_is_shown(), so that a waiter sees this frame's error. */
	smp_store_release(&lcd->frame_shown, frame);
	mutex_unlock(&lcd->lock);

	wake_up_all(&lcd->painted);
}

/*
 * Paint any new frame, and then give the periodic repair its turn. Return how long it is
 * until the repair's next step.
 */
static ktime_t update(struct textlcd *lcd)
{
	struct textlcd_painter *painter = &lcd->painter;
	u64 repairs = painter->repairs;
	unsigned int period;
	bool running;

	lockdep_assert_held(&lcd->bus_lock);

	mutex_lock(&lcd->lock);
	WRITE_ONCE(lcd->update_asked, false);
	running = textlcd_is_running(lcd);
	mutex_unlock(&lcd->lock);
	if (!running)
		return KTIME_MAX;

	paint(lcd);
	period = repair_period(lcd);
	if (period && painter->known && textlcd_repair_advance(painter, lcd->images, period))
		paint(lcd);
	/* Of the light's outputs, only these can lose their state unnoticed. */
	if (painter->repairs != repairs && painter->known &&
	    (lcd->light.leds || READ_ONCE(lcd->light.gpio.readable)))
		textlcd_light_update(&lcd->light, TEXTLCD_LIGHT_REWRITE);

	period = repair_period(lcd);

	return period ? max_t(s64, textlcd_repair_due(painter, period) - textlcd_now(), 0) :
			KTIME_MAX;
}

/*
 * A paint wakes for every byte, and only a real-time thread is sure to get the CPU each time.
 * This one has the lowest real-time priority, so that it yields to audio threads.
 *
 * Ordinary programs cannot take the CPU from it, and a bit-banged bus never sleeps. So before
 * each update the thread sleeps until the last one's CPU time is within its share.
 */
static int textlcd_paint_thread(void *data)
{
	struct textlcd *lcd = data;
	u64 began = 0, used = 0;
	ktime_t timeout;

	sched_set_fifo_low(current);

	while (!kthread_should_stop()) {
		u64 runtime = current->se.sum_exec_runtime;

		textlcd_sleep_until(began + CPU_SHARE_DIVISOR * (runtime - used));
		began = textlcd_now();
		used = runtime;

		mutex_lock(&lcd->bus_lock);
		timeout = update(lcd);
		mutex_unlock(&lcd->bus_lock);

		wait_event_interruptible_hrtimeout(lcd->asked, READ_ONCE(lcd->update_asked) ||
						   kthread_should_stop(), timeout);
	}

	return 0;
}

/* Take @lcd->lock, unless the display is gone. textlcd_unlock() releases it. */
int textlcd_lock(struct textlcd *lcd)
{
	mutex_lock(&lcd->lock);
	if (!textlcd_is_gone(lcd))
		return 0;

	mutex_unlock(&lcd->lock);
	return -ENODEV;
}

void textlcd_unlock(struct textlcd *lcd)
{
	mutex_unlock(&lcd->lock);
}

/* End a frame and have it painted. Return its number, for textlcd_wait(). */
unsigned int textlcd_commit(struct textlcd *lcd)
{
	unsigned int wants = lcd->screen.wants;
	unsigned int frame = lcd->frame + 1;

	lockdep_assert_held(&lcd->lock);

	WRITE_ONCE(lcd->frame, frame);
	lcd->screen.wants = 0;
	if (textlcd_light_frame(&lcd->light, wants, false))
		WRITE_ONCE(lcd->frame_lit, frame);
	if (wants & TEXTLCD_WANT_REPAIR)
		lcd->repair_asked = true;
	wake_thread(lcd);

	return frame;
}

bool textlcd_is_shown(struct textlcd *lcd, unsigned int frame)
{
	/* Pairs with paint(). */
	unsigned int shown = smp_load_acquire(&lcd->frame_shown);

	/*
	 * A frame is shown unless it lies between frame_shown and the latest frame.
	 * The subtraction is safe when the counters wrap.
	 */
	return frame - shown - 1 >= READ_ONCE(lcd->frame) - shown;
}

/*
 * Wait until the glass shows @frame, and for the light if that frame has changed it. The edit
 * cannot be undone or restarted, and the wait is short, so only a fatal signal ends it.
 */
int textlcd_wait(struct textlcd *lcd, unsigned int frame)
{
	if (wait_event_killable(lcd->painted, textlcd_is_shown(lcd, frame) || textlcd_is_gone(lcd)))
		return -EINTR;
	if ((int)(READ_ONCE(lcd->frame_lit) - frame) >= 0)
		textlcd_light_wait(&lcd->light);

	return textlcd_is_gone(lcd) ? -ENODEV : textlcd_error(lcd);
}

/* Wait for every edit so far. If the module has failed, try it once more. */
int textlcd_sync(struct textlcd *lcd)
{
	unsigned int frame;
	int ret;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	frame = textlcd_error(lcd) ? textlcd_commit(lcd) : lcd->frame;
	textlcd_unlock(lcd);

	return textlcd_wait(lcd, frame);
}

/*
 * Take @lcd->bus_lock for a read from the module, once the glass shows the edits
 * so far. textlcd_unlock_bus() releases it.
 */
int textlcd_lock_bus(struct textlcd *lcd)
{
	int ret;

	if (!lcd->props.readable)
		return -EOPNOTSUPP;

	/* The status of a module that has failed is worth reading too. */
	ret = textlcd_sync(lcd);
	if (ret && ret != -EIO)
		return ret;

	mutex_lock(&lcd->bus_lock);
	if (!textlcd_is_gone(lcd))
		return 0;

	mutex_unlock(&lcd->bus_lock);
	return -ENODEV;
}

/* If the read has found the module in a wrong state, a repair follows. */
void textlcd_unlock_bus(struct textlcd *lcd)
{
	mutex_lock(&lcd->lock);
	if (!lcd->painter.known)
		wake_thread(lcd);
	mutex_unlock(&lcd->lock);
	mutex_unlock(&lcd->bus_lock);
}

static void check_rom(struct textlcd *lcd)
{
	u8 roms = lcd->props.part.model->roms;

	if (roms && !(roms & BIT(lcd->screen.rom)) &&
	    textlcd_notice_is_due(lcd, TEXTLCD_NOTICE_ROM))
		dev_warn(&lcd->dev, "this controller cannot have the ROM %s: use a00 or cyrillic\n",
			 textlcd_rom_names[lcd->screen.rom]);
}

/* End a frame, release the lock, and wait until the glass shows it. */
static int commit_and_wait(struct textlcd *lcd)
{
	unsigned int frame = textlcd_commit(lcd);

	textlcd_unlock(lcd);

	return textlcd_wait(lcd, frame);
}

int textlcd_set_rom(struct textlcd *lcd, unsigned int rom)
{
	int ret = textlcd_lock(lcd);

	if (ret)
		return ret;

	WRITE_ONCE(lcd->screen.rom, rom);
	check_rom(lcd);

	return commit_and_wait(lcd);
}

int textlcd_set_refresh(struct textlcd *lcd, unsigned int refresh_ms)
{
	int ret = textlcd_lock(lcd);

	if (ret)
		return ret;

	WRITE_ONCE(lcd->refresh_ms, refresh_ms);
	/* The thread has to plan the next repair anew. */
	wake_thread(lcd);
	textlcd_unlock(lcd);

	return 0;
}

int textlcd_set_backlight(struct textlcd *lcd, u8 level)
{
	textlcd_light_set_level(&lcd->light, level);

	return textlcd_light_wait(&lcd->light);
}

int textlcd_set_contrast(struct textlcd *lcd, u8 level)
{
	int ret = textlcd_lock(lcd);

	if (ret)
		return ret;

	WRITE_ONCE(lcd->screen.contrast, level);
	if (textlcd_chip_sets_contrast(lcd))
		return commit_and_wait(lcd);

	textlcd_unlock(lcd);
	textlcd_light_update(&lcd->light, 0);

	return textlcd_light_wait(&lcd->light);
}

/* The display starts suspended. Its locks are not devres-managed: open files outlive an unbind. */
void textlcd_display_init(struct textlcd *lcd, const struct textlcd_properties *props,
			  const struct textlcd_wiring *wiring)
{
	lcd->props = *props;
	lcd->wiring = *wiring;
	lcd->dialect = props->dialect;
	lcd->refresh_ms = DEFAULT_REFRESH_MS;

	mutex_init(&lcd->lock);
	mutex_init(&lcd->bus_lock);
	init_waitqueue_head(&lcd->asked);
	init_waitqueue_head(&lcd->painted);
	ratelimit_state_init(&lcd->log_limit, LOG_INTERVAL, 1);
	ratelimit_set_flags(&lcd->log_limit, RATELIMIT_MSG_ON_RELEASE);

	textlcd_painter_init(&lcd->painter, wiring->bus, props->layout.chips, &props->part);
	textlcd_screen_init(&lcd->screen, &props->layout, props->rom);
	lcd->screen.contrast = props->contrast;
}

/*
 * Show @greeting, and keep the glass right from now on. A module that does
 * not answer is no error: it may be plugged in later.
 */
int textlcd_display_start(struct textlcd *lcd, const char *greeting)
{
	struct task_struct *thread;
	unsigned int frame;

	mutex_lock(&lcd->lock);
	check_rom(lcd);
	textlcd_terminal_print(&lcd->screen, greeting);
	lcd->screen.greeting = true;
	frame = textlcd_commit(lcd);
	mutex_unlock(&lcd->lock);

	thread = kthread_run(textlcd_paint_thread, lcd, "%s", dev_name(&lcd->dev));
	if (IS_ERR(thread))
		return PTR_ERR(thread);

	lcd->thread = thread;
	wait_event(lcd->painted, textlcd_is_shown(lcd, frame));

	return 0;
}

/* Enter any @state but running, and wait until the thread has left the bus. */
void textlcd_display_halt(struct textlcd *lcd, enum textlcd_state state)
{
	mutex_lock(&lcd->lock);
	WRITE_ONCE(lcd->state, state);
	mutex_unlock(&lcd->lock);
	wake_up_all(&lcd->painted);

	mutex_lock(&lcd->bus_lock);
	mutex_unlock(&lcd->bus_lock);
}

/* Enter the running state. The module may have been without power until now. */
void textlcd_display_run(struct textlcd *lcd)
{
	mutex_lock(&lcd->bus_lock);
	textlcd_painter_powered(&lcd->painter);
	mutex_unlock(&lcd->bus_lock);

	mutex_lock(&lcd->lock);
	WRITE_ONCE(lcd->state, TEXTLCD_RUNNING);
	textlcd_commit(lcd);
	mutex_unlock(&lcd->lock);
}

/* End the thread of a display that is gone, and paint the last text. */
void textlcd_display_stop(struct textlcd *lcd)
{
	if (!lcd->thread)
		return;

	mutex_lock(&lcd->lock);
	textlcd_layers_close_all(&lcd->screen);
	textlcd_screen_reset_modes(&lcd->screen);
	textlcd_terminal_print(&lcd->screen, textlcd_parting_text(lcd));
	/* After a shutdown the glass may stay so for long, and no later repair will mend it. */
	lcd->repair_asked |= lcd->state == TEXTLCD_SHUT_DOWN;
	textlcd_commit(lcd);
	mutex_unlock(&lcd->lock);

	/* Paint here, because a stopping thread has a signal pending, which fails USB transfers. */
	kthread_stop(lcd->thread);
	mutex_lock(&lcd->bus_lock);
	paint(lcd);
	mutex_unlock(&lcd->bus_lock);
}
