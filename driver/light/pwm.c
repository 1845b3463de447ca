// SPDX-License-Identifier: GPL-2.0-only
/* A PWM that dims the backlight, or sets the contrast. */
#include <linux/device.h>
#include <linux/property.h>
#include <linux/pwm.h>

#include "lifecycle.h"
#include "light.h"

static bool has_pwm(struct device *dev, const char *name)
{
	return device_property_match_string(dev, "pwm-names", name) >= 0;
}

/* A misspelt name would otherwise leave its output silently unwired. */
int textlcd_check_pwm_names(struct device *dev)
{
	int known = has_pwm(dev, "backlight") + has_pwm(dev, "contrast");

	if (!device_property_present(dev, "pwms") && !device_property_present(dev, "pwm-names"))
		return 0;
	if (device_property_string_array_count(dev, "pwm-names") != known)
		return dev_err_probe(dev, -EINVAL,
				     "pwm-names: must be \"backlight\", \"contrast\" or both\n");
	if (!IS_ENABLED(CONFIG_PWM))
		return dev_err_probe(dev, -ENODEV, "pwms: needs a kernel with CONFIG_PWM\n");

	return 0;
}

static void textlcd_pwm_put(void *pwm)
{
	pwm_put(pwm);
}

/* Set @pwm to the PWM called @name. Leave it alone if there is none. */
int devm_textlcd_pwm_get(struct pwm_device **pwm, struct device *dev, const char *name)
{
	if (!has_pwm(dev, name))
		return 0;

	*pwm = pwm_get(dev, name);
	if (IS_ERR(*pwm))
		return dev_err_probe(dev, PTR_ERR(*pwm), "pwms: cannot get the %s PWM\n", name);

	return devm_textlcd_add_release(dev, textlcd_pwm_put, *pwm);
}

/*
 * Keep the PWM @enabled even at level 0, because a stopped one may stay high or low. The PWM
 * core skips a state that it has already applied.
 */
int textlcd_pwm_apply(struct pwm_device *pwm, u8 level, bool enabled)
{
	struct pwm_state state;

	if (!pwm)
		return 0;

	pwm_init_state(pwm, &state);
	pwm_set_relative_duty_cycle(&state, enabled ? level : 0, TEXTLCD_LEVEL_MAX);
	state.enabled = enabled;

	return pwm_apply_might_sleep(pwm, &state);
}
