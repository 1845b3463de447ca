// SPDX-License-Identifier: GPL-2.0-only
/* A simulated module with an I2C interface of its own, and the PCA9633 of its colour light. */
#include "sim.h"

#define MS		1000000ULL

/* In a control byte. With CONTROL_MORE, another control byte follows the next byte. */
#define CONTROL_MORE	0x80
#define CONTROL_RS	0x40
/* One library has seen bursts of 40 bytes fail, and bursts of 20 work. */
#define BURST_MAX	20

enum { MODE1, MODE2, PWM0, GROUP_PWM = PWM0 + 4, GROUP_FREQUENCY, LED_OUT };
#define MODE1_SLEEP	0x10
/* Two bits of LED_OUT for each channel. */
enum { LED_OFF, LED_ON, LED_PWM, LED_GROUP };

/* A whole byte has arrived, by I2C or SPI. */
void sim_serial_byte(struct sim *sim, __u64 now, bool rs, __u8 byte)
{
	struct sim_chip *chip = sim->chip;

	sim->count.strobes++;
	sim->count.breach[SIM_BEFORE_POWER] += now < sim->powered_at +
						     sim->profile.power_up_ms * MS;
	if (sim_is_due(&sim->lose_strobe))
		return;
	/* Noise on this bus changes a bit. */
	if (sim_is_due(&sim->false_strobe))
		byte ^= 0x10;

	/* It has no 4-bit mode. */
	chip->eight_bit = 1;
	sim_chip_write(sim, chip, now, rs, byte);
	chip->eight_bit = 1;
}

/* The pointer holds the last control byte, and regs[0] the payload bytes since. */
void sim_aip31068_write(struct sim *sim, __u64 now, unsigned int index, __u8 byte)
{
	struct sim_i2c *i2c = &sim->i2c;

	if (!index || (i2c->pointer & CONTROL_MORE && i2c->regs[0])) {
		i2c->pointer = byte;
		i2c->regs[0] = 0;
	} else if (i2c->regs[0] < BURST_MAX) {
		i2c->regs[0]++;
		sim_serial_byte(sim, now, i2c->pointer & CONTROL_RS, byte);
	}
}

static __u8 brightness(const __u8 *regs, unsigned int channel)
{
	unsigned int mode = regs[LED_OUT] >> 2 * channel & 3;

	if (mode == LED_ON)
		return 255;
	if (mode == LED_OFF || regs[MODE1] & MODE1_SLEEP)
		return 0;

	return regs[PWM0 + channel] * (mode == LED_GROUP ? regs[GROUP_PWM] : 255) / 255;
}

/* It starts asleep and dark. */
void sim_colour_power_on(struct sim *sim)
{
	struct sim_i2c *i2c = &sim->i2c;

	memset(i2c->colour_regs, 0, sizeof(i2c->colour_regs));
	memset(i2c->colour, 0, sizeof(i2c->colour));
	i2c->colour_regs[MODE1] = MODE1_SLEEP | 0x01;
	i2c->colour_regs[MODE2] = 0x05;
	i2c->colour_regs[GROUP_PWM] = 0xff;
}

/* The pointer's top bit makes it move on after each byte. */
static __u8 *colour_register(struct sim_i2c *i2c)
{
	unsigned int at = (i2c->colour_pointer & 0x0f) % sizeof(i2c->colour_regs);

	if (i2c->colour_pointer & 0x80)
		i2c->colour_pointer = 0x80 | (at + 1);

	return &i2c->colour_regs[at];
}

void sim_colour_write(struct sim *sim, unsigned int index, __u8 byte)
{
	struct sim_i2c *i2c = &sim->i2c;
	bool changed = false, lit = false;
	unsigned int channel;

	if (index)
		*colour_register(i2c) = byte;
	else
		i2c->colour_pointer = byte;

	for (channel = 0; channel < sizeof(i2c->colour); channel++) {
		changed |= i2c->colour[channel] != brightness(i2c->colour_regs, channel);
		i2c->colour[channel] = brightness(i2c->colour_regs, channel);
		lit |= i2c->colour[channel];
	}
	sim->count.light_changes += changed;
	sim->count.darkenings += changed && !lit;
}

__u8 sim_colour_read(struct sim *sim)
{
	return *colour_register(&sim->i2c);
}
