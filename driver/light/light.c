// SPDX-License-Identifier: GPL-2.0-only
/*
 * The backlight: its level, colour, timeout and flash.
 *
 * Callers only record what they want. One work item sets the outputs, holding no lock that a
 * frame needs, so a slow or hung LED driver cannot hold up a frame. The work has high priority,
 * because a backpack's frames do wait while its light is being switched.
 */
#include "display.h"

/* How long ESC [ L * lights the backlight: LCD_BL_TEMPO_PERIOD in the kernel's charlcd.c. */
#define FLASH_MS	4000
/* How soon to try again when an output has failed. */
#define RETRY_MS	1000
/* A caller waits this long for the outputs at most. Working ones need some milliseconds. */
#define WAIT_MS		1000
/* At suspend, shutdown and unbind there is no later retry, so try this many times at once. */
#define LAST_TRIES	3
/* A loose wire can fail and recover every second. */
#define LOG_INTERVAL	(60 * HZ)

static struct textlcd *display_of(struct textlcd_light *light)
{
	return container_of(light, struct textlcd, light);
}

/* Return the level that the outputs should have. Set @until to when that will change, if ever. */
static u8 due_level(struct textlcd_light *light, ktime_t *until)
{
	ktime_t now = ktime_get(), timeout = ktime_add_ms(light->active_at, light->timeout_ms);
	struct textlcd *lcd = display_of(light);

	lockdep_assert_held(&light->lock);

	*until = KTIME_MAX;
	if (!textlcd_is_running(lcd))
		return *textlcd_parting_text(lcd) ? light->level : 0;

	if (ktime_before(now, light->flash_end)) {
		*until = light->flash_end;
		return light->lit_level;
	}
	if (light->timeout_ms && !ktime_before(now, timeout))
		return 0;
	if (light->timeout_ms)
		*until = timeout;

	return light->level;
}

static int apply_pins(struct textlcd_light *light, u8 level, unsigned int todo)
{
	struct textlcd *lcd = display_of(light);
	enum textlcd_state state = READ_ONCE(lcd->state);
	/* Some PWM drivers refuse to suspend while a channel runs. */
	bool enabled = state == TEXTLCD_RUNNING || state == TEXTLCD_SHUT_DOWN;
	int err;

	err = textlcd_pwm_apply(light->pwm, level, enabled);
	/* Leave the line alone if the PWM has failed, unless it must go off for the last time. */
	if (!err || (!level && state != TEXTLCD_RUNNING))
		err = textlcd_light_gpio_apply(&light->gpio, level, todo) ?: err;

	return textlcd_pwm_apply(light->contrast, READ_ONCE(lcd->screen.contrast), enabled) ?: err;
}

/* Record the result of an output in @last, and log the start of an outage. */
static void record_result(struct textlcd_light *light, int *last, int err, const char *what)
{
	if (err && !*last && __ratelimit(&light->log_limit))
		dev_err(&display_of(light)->dev, "cannot set the %s: %pe\n", what, ERR_PTR(err));
	WRITE_ONCE(*last, err);
}

static bool has_failed(const struct textlcd_light *light)
{
	return light->pins_error || light->port_error || light->leds_error;
}

static void textlcd_light_work(struct work_struct *work)
{
	struct textlcd_light *light = container_of(work, struct textlcd_light, work.work);
	u8 level, colour[TEXTLCD_CHANNELS];
	unsigned int request, todo;
	ktime_t until, now;
	bool has_leds;

	mutex_lock(&light->output_lock);
	/* Pairs with textlcd_leds_probe(). */
	has_leds = IS_REACHABLE(CONFIG_LEDS_CLASS) && smp_load_acquire(&light->leds_bound);

	spin_lock_irq(&light->lock);
	request = light->asked;
	level = due_level(light, &until);
	memcpy(colour, light->colour, sizeof(colour));
	todo = light->todo;
	/* A new colour has to wait for LEDs that are not there yet. */
	light->todo &= has_leds ? 0 : TEXTLCD_LIGHT_RECOLOUR;
	spin_unlock_irq(&light->lock);

	record_result(light, &light->pins_error, apply_pins(light, level, todo),
		      "backlight or contrast");
	/* The paint thread reports a bus that does not answer. */
	if (light->port)
		WRITE_ONCE(light->port_error, light->port->set(light->port, level));
	record_result(light, &light->leds_error,
		      has_leds ? textlcd_leds_apply(light->leds, level, colour, todo) : 0,
		      "backlight's LEDs");
	mutex_unlock(&light->output_lock);

	now = ktime_get();
	spin_lock_irq(&light->lock);
	if (!(light->todo & TEXTLCD_LIGHT_RECOLOUR))
		memcpy(light->colour, colour, sizeof(colour));
	if (has_failed(light)) {
		light->todo |= TEXTLCD_LIGHT_REWRITE;
		until = min(until, ktime_add_ms(now, RETRY_MS));
	}
	/* If a request has come meanwhile, the work is already queued and this does nothing. */
	if (until != KTIME_MAX && textlcd_is_running(display_of(light)))
		queue_delayed_work(system_highpri_wq, &light->work,
				   msecs_to_jiffies(max(ktime_ms_delta(until, now), 0LL) + 1));
	/* Pairs with textlcd_light_wait(), so that a waiter sees the errors of this run. */
	smp_store_release(&light->done, request);
	spin_unlock_irq(&light->lock);

	wake_up_all(&display_of(light)->painted);
}

/* Run the work now. That cancels a delayed run, but each run schedules the next one again. */
static void queue_update(struct textlcd_light *light, unsigned int todo)
{
	lockdep_assert_held(&light->lock);

	light->todo |= todo;
	WRITE_ONCE(light->asked, light->asked + 1);
	if (textlcd_is_running(display_of(light)))
		mod_delayed_work(system_highpri_wq, &light->work, 0);
}

static bool is_served(struct textlcd_light *light, unsigned int request)
{
	/* Pairs with textlcd_light_work(). The subtraction is safe when the counters wrap. */
	return (int)(smp_load_acquire(&light->done) - request) >= 0;
}

/*
 * Wait for all requests so far, and return 0, -EIO or -ENODEV. Do not wait for LEDs that are
 * failing, because their bus may be hung.
 */
int textlcd_light_wait(struct textlcd_light *light)
{
	unsigned int request = READ_ONCE(light->asked);
	struct textlcd *lcd = display_of(light);

	wait_event_killable_timeout(lcd->painted,
				    is_served(light, request) || READ_ONCE(light->leds_error) ||
				    !textlcd_is_running(lcd), msecs_to_jiffies(WAIT_MS));

	return textlcd_is_gone(lcd) ? -ENODEV : textlcd_light_error(light);
}

/* Bring the outputs up to date, the contrast's included. @todo has TEXTLCD_LIGHT_* bits. */
void textlcd_light_update(struct textlcd_light *light, unsigned int todo)
{
	spin_lock_irq(&light->lock);
	queue_update(light, todo);
	spin_unlock_irq(&light->lock);
}

static void store_level(struct textlcd_light *light, u8 level)
{
	if (level)
		light->lit_level = level;
	/* A write to an LED's own file may have lit it in full without our knowing. */
	if (light->leds && level < TEXTLCD_LEVEL_MAX)
		light->todo |= TEXTLCD_LIGHT_REWRITE;
	WRITE_ONCE(light->level, level);
	light->active_at = ktime_get();
}

void textlcd_light_set_level(struct textlcd_light *light, u8 level)
{
	unsigned long flags;

	spin_lock_irqsave(&light->lock, flags);
	store_level(light, level);
	light->flash_end = 0;
	queue_update(light, 0);
	spin_unlock_irqrestore(&light->lock, flags);
}

/* This does not count as activity, so that it never lights a light that is off. */
void textlcd_light_set_colour(struct textlcd_light *light, const u8 *colour)
{
	spin_lock_irq(&light->lock);
	memcpy(light->colour, colour, sizeof(light->colour));
	queue_update(light, TEXTLCD_LIGHT_RECOLOUR);
	spin_unlock_irq(&light->lock);
}

/* The work picks up a colour that has been written to the LEDs' own files. */
void textlcd_light_get_colour(struct textlcd_light *light, u8 *colour)
{
	textlcd_light_update(light, 0);
	textlcd_light_wait(light);

	spin_lock_irq(&light->lock);
	memcpy(colour, light->colour, sizeof(light->colour));
	spin_unlock_irq(&light->lock);
}

void textlcd_light_set_timeout(struct textlcd_light *light, unsigned int timeout_ms)
{
	spin_lock_irq(&light->lock);
	WRITE_ONCE(light->timeout_ms, timeout_ms);
	light->active_at = ktime_get();
	queue_update(light, 0);
	spin_unlock_irq(&light->lock);
}

/*
 * Act on the TEXTLCD_WANT_* bits of a frame, and on its @activity, which is a change of the
 * screen. Retry an output that has failed. Return whether the writer has to wait for the light.
 */
bool textlcd_light_frame(struct textlcd_light *light, unsigned int wants, bool activity)
{
	bool must_wait = textlcd_light_error(light);
	u8 before, level;
	ktime_t until;

	if (!wants && !must_wait && !light->leds && !READ_ONCE(light->timeout_ms))
		return false;

	spin_lock_irq(&light->lock);
	before = due_level(light, &until);
	if (activity)
		light->active_at = ktime_get();
	if (wants & TEXTLCD_WANT_LIGHT_ON)
		store_level(light, light->lit_level);
	if (wants & TEXTLCD_WANT_LIGHT_OFF)
		store_level(light, 0);
	if (wants & TEXTLCD_WANT_FLASH)
		light->flash_end = ktime_add_ms(ktime_get(), FLASH_MS);
	level = due_level(light, &until);
	must_wait |= level != before || (light->leds && wants & TEXTLCD_WANT_LIGHT_OFF);

	/* A colour that was written to the LEDs' own files shows in full until it is scaled. */
	if (must_wait || wants & TEXTLCD_WANT_FLASH ||
	    (light->leds && !READ_ONCE(light->leds_error) && level < TEXTLCD_LEVEL_MAX))
		queue_update(light, 0);
	spin_unlock_irq(&light->lock);

	return must_wait;
}

/*
 * Give the outputs what the display's new state calls for, and return the error of a PWM or
 * GPIO. Unless the display is running, the work does not run again after this.
 */
int textlcd_light_follow_state(struct textlcd_light *light)
{
	int tries = textlcd_is_running(display_of(light)) ? 1 : LAST_TRIES;

	do {
		spin_lock_irq(&light->lock);
		/* At resume, some LEDs have lit themselves. */
		light->todo |= TEXTLCD_LIGHT_REWRITE;
		mod_delayed_work(system_highpri_wq, &light->work, 0);
		spin_unlock_irq(&light->lock);
		flush_work(&light->work.work);
	} while (--tries && has_failed(light));

	return READ_ONCE(light->pins_error);
}

static void textlcd_light_cdev_set(struct led_classdev *cdev, enum led_brightness level)
{
	textlcd_light_set_level(container_of(cdev, struct textlcd_light, cdev), level);
}

static enum led_brightness textlcd_light_cdev_get(struct led_classdev *cdev)
{
	return textlcd_light_level(container_of(cdev, struct textlcd_light, cdev));
}

static int devm_add_led_devices(struct textlcd_light *light, struct device *dev)
{
	const char *name = dev_name(&display_of(light)->dev);
	int err;

	err = devm_textlcd_leds_add(light, dev, name);
	if (err || !textlcd_light_is_wired(light))
		return err;

	light->cdev.name = devm_kasprintf(dev, GFP_KERNEL, "%s::backlight", name);
	if (!light->cdev.name)
		return -ENOMEM;

	light->cdev.max_brightness = TEXTLCD_LEVEL_MAX;
	light->cdev.brightness_set = textlcd_light_cdev_set;
	light->cdev.brightness_get = textlcd_light_cdev_get;
	err = devm_led_classdev_register(dev, &light->cdev);

	return err ? dev_err_probe(dev, err, "cannot add the backlight's LED device\n") : 0;
}

/* Take the outputs. They stay off until the display is running. */
int devm_textlcd_light_init(struct textlcd_light *light, struct device *dev)
{
	struct textlcd *lcd = display_of(light);
	int err;

	mutex_init(&light->output_lock);
	spin_lock_init(&light->lock);
	INIT_DELAYED_WORK(&light->work, textlcd_light_work);
	ratelimit_state_init(&light->log_limit, LOG_INTERVAL, 1);
	ratelimit_set_flags(&light->log_limit, RATELIMIT_MSG_ON_RELEASE);
	light->port = lcd->wiring.light;
	light->lit_level = TEXTLCD_LEVEL_MAX;
	memset(light->colour, TEXTLCD_LEVEL_MAX, sizeof(light->colour));
	store_level(light, lcd->props.backlight);

	err = devm_textlcd_light_gpio_get(&light->gpio, dev);
	if (err)
		return err;

	err = devm_textlcd_pwm_get(&light->pwm, dev, "backlight");
	if (err)
		return err;

	err = devm_textlcd_pwm_get(&light->contrast, dev, "contrast");
	if (err)
		return err;

	return IS_REACHABLE(CONFIG_LEDS_CLASS) ? devm_add_led_devices(light, dev) : 0;
}
