// SPDX-License-Identifier: GPL-2.0-only
/* A PWM controller with two channels, which only records what it is told. */
#include <linux/module.h>
#include <linux/pwm.h>

#include "board.h"

static struct sim_board *board_of(struct pwm_chip *chip)
{
#ifdef HAVE_PWMCHIP_ALLOC
	return dev_get_drvdata(pwmchip_parent(chip));
#else
	return dev_get_drvdata(chip->dev);
#endif
}

static int apply(struct pwm_chip *chip, struct pwm_device *pwm, const struct pwm_state *state)
{
	struct sim_board *board = board_of(chip);
	int ret = -EIO;

	might_sleep();

	spin_lock(&board->lock);
	if (!sim_io_fails(&board->sim) && !board->sim.fail_pwm) {
		board->sim.pwm[pwm->hwpwm] = (struct sim_pwm) {
			.period = state->period,
			.duty = state->duty_cycle,
			.enabled = state->enabled,
			.inverted = state->polarity == PWM_POLARITY_INVERSED,
		};
		board->sim.count.light_changes++;
		ret = 0;
	}
	spin_unlock(&board->lock);

	return ret;
}

static const struct pwm_ops ops = {
	.apply = apply,
};

int sim_add_pwm(struct sim_board *board, struct device *dev)
{
	unsigned int channels = ARRAY_SIZE(board->sim.pwm);
	struct pwm_chip *chip;

#ifdef HAVE_PWMCHIP_ALLOC
	chip = devm_pwmchip_alloc(dev, channels, 0);
	if (IS_ERR(chip))
		return PTR_ERR(chip);
#else
	chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;
	chip->dev = dev;
	chip->npwm = channels;
#endif
	chip->ops = &ops;

	return devm_pwmchip_add(dev, chip);
}
