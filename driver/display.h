/* SPDX-License-Identifier: GPL-2.0-only */
/* A display: its screen, and the thread that keeps the glass equal to it. */
#ifndef TEXTLCD_DISPLAY_H
#define TEXTLCD_DISPLAY_H

#include <linux/device.h>
#include <linux/ratelimit.h>
#include <linux/wait.h>

#include "glass/painter.h"
#include "lifecycle.h"
#include "light/light.h"
#include "text/terminal.h"

/* The log messages that a user can cause, each of which has its own rate limit. */
enum textlcd_notice {
	TEXTLCD_NOTICE_NOT_UTF8,
	TEXTLCD_NOTICE_UTF16,
	TEXTLCD_NOTICE_ROM,
	TEXTLCD_NOTICES
};

/**
 * struct textlcd - one display
 * @dev: lcdN. Open files hold it, so all of this can outlive the binding.
 * @props: what the device tree says; constant
 * @wiring: the way to the module; constant, and not to be used once the display is gone
 * @light: the backlight
 * @thread: paints the frames, and runs the periodic repair
 * @asked: woken when @update_asked is set
 * @painted: woken when @frame_shown or @state changes, and when the light has been set
 * @offset_logged: the log has said that a write ignores its offset
 * @lock: protects what follows, up to @bus_lock. It is never held over a wait
 *	for the hardware, so that writers can always go on.
 * @state: where it is in its life. It is gone once it has been shut down or unbound.
 * @screen: what the glass should show
 * @dialect: how bytes are read
 * @frame: counts the edits of @screen
 * @frame_shown: the last of them that was painted, or failed to be
 * @frame_lit: the last of them whose writer has to wait for the light too
 * @error: -EIO if @frame_shown failed, else 0. Changing it takes @bus_lock too.
 * @refresh_ms: the longest that a glitch may last; 0 for no self-repair
 * @shutdown_text: the last thing to show, or NULL; constant once the display is gone
 * @reboot_text: the same for a reboot; NULL until it is written
 * @quiet_until: for each &enum textlcd_notice, when it may be logged again
 * @repair_asked: the next paint must be a repair in one go
 * @update_asked: @thread has something to do before the next step of the repair
 * @bus_lock: protects what follows. It is taken before @lock.
 * @painter: what the glass holds
 * @images: @screen as last rendered
 * @log_limit: for reports of a module that does not answer
 * @reported: its present failure is in the log
 */
struct textlcd {
	struct device dev;
	struct textlcd_properties props;
	struct textlcd_wiring wiring;
	struct textlcd_light light;
	struct task_struct *thread;
	wait_queue_head_t asked;
	wait_queue_head_t painted;
	atomic_t offset_logged;

	struct mutex lock; /* see above */
	enum textlcd_state state;
	struct textlcd_screen screen;
	enum textlcd_dialect dialect;
	unsigned int frame;
	unsigned int frame_shown;
	unsigned int frame_lit;
	int error;
	unsigned int refresh_ms;
	char *shutdown_text;
	char *reboot_text;
	time64_t quiet_until[TEXTLCD_NOTICES];
	bool repair_asked;
	bool update_asked;

	struct mutex bus_lock; /* see above */
	struct textlcd_painter painter;
	struct textlcd_image images[TEXTLCD_MAX_CHIPS];
	struct ratelimit_state log_limit;
	bool reported;
};

static inline struct textlcd *to_textlcd(struct device *dev)
{
	return container_of(dev, struct textlcd, dev);
}

static inline bool textlcd_is_running(const struct textlcd *lcd)
{
	return READ_ONCE(lcd->state) == TEXTLCD_RUNNING;
}

static inline bool textlcd_is_gone(const struct textlcd *lcd)
{
	return READ_ONCE(lcd->state) >= TEXTLCD_SHUT_DOWN;
}

/* Return -EIO while the module or its light cannot be set, and otherwise 0. */
static inline int textlcd_error(const struct textlcd *lcd)
{
	return READ_ONCE(lcd->error) ?: textlcd_light_error(&lcd->light);
}

static inline const char *textlcd_last_text(const struct textlcd *lcd, bool reboot)
{
	if (reboot && lcd->reboot_text)
		return lcd->reboot_text;

	return lcd->shutdown_text ?: "";
}

/* What stays on the glass of a display that is not running. */
static inline const char *textlcd_parting_text(const struct textlcd *lcd)
{
	if (READ_ONCE(lcd->state) != TEXTLCD_SHUT_DOWN)
		return "";

	return textlcd_last_text(lcd, system_state == SYSTEM_RESTART);
}

static inline bool textlcd_chip_sets_contrast(const struct textlcd *lcd)
{
	return lcd->props.part.model->abilities & TEXTLCD_HAS_CONTRAST;
}

static inline bool textlcd_has_contrast(const struct textlcd *lcd)
{
	return textlcd_chip_sets_contrast(lcd) || lcd->light.contrast;
}

/* A program may repeat its mistake every second for years, and one line an hour is enough. */
#define TEXTLCD_NOTICE_INTERVAL_S	3600

/* Whether to log @notice now. */
static inline bool textlcd_notice_is_due(struct textlcd *lcd, enum textlcd_notice notice)
{
	time64_t now = ktime_get_seconds();

	lockdep_assert_held(&lcd->lock);

	if (now < lcd->quiet_until[notice])
		return false;

	lcd->quiet_until[notice] = now + TEXTLCD_NOTICE_INTERVAL_S + 1;
	return true;
}

/* For lifecycle.c. */
void textlcd_display_init(struct textlcd *lcd, const struct textlcd_properties *props,
			  const struct textlcd_wiring *wiring);
int textlcd_display_start(struct textlcd *lcd, const char *greeting);
void textlcd_display_halt(struct textlcd *lcd, enum textlcd_state state);
void textlcd_display_run(struct textlcd *lcd);
void textlcd_display_stop(struct textlcd *lcd);

/* A change is made in this order: lock, edit, commit, unlock, and wait if need be. */
int textlcd_lock(struct textlcd *lcd);
unsigned int textlcd_commit(struct textlcd *lcd);
void textlcd_unlock(struct textlcd *lcd);
int textlcd_wait(struct textlcd *lcd, unsigned int frame);
int textlcd_sync(struct textlcd *lcd);
bool textlcd_is_shown(struct textlcd *lcd, unsigned int frame);

int textlcd_lock_bus(struct textlcd *lcd);
void textlcd_unlock_bus(struct textlcd *lcd);

int textlcd_set_rom(struct textlcd *lcd, unsigned int rom);
int textlcd_set_refresh(struct textlcd *lcd, unsigned int refresh_ms);
int textlcd_set_backlight(struct textlcd *lcd, u8 level);
int textlcd_set_contrast(struct textlcd *lcd, u8 level);

#endif
