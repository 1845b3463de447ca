// SPDX-License-Identifier: GPL-2.0-only
/*
 * A bus through the port of a PCF8574. Plain C.
 *
 * Each byte of a message reaches the pins at its acknowledge, so one message carries many strobes.
 * The PCF8574 datasheet's Figure 7-3 shows this and other libraries rely on it, although the
 * datasheet's text says that further bytes are ignored.
 *
 * A byte on the wire outlasts every edge time, and the wait for a controller is a run of bytes
 * that change nothing. Reading the busy flag would take longer than an ordinary instruction, so it
 * is never polled.
 */
#include "pcf8574.h"

/* A wait of more bytes than this is a sleep, which leaves the I2C bus to others. */
#define IDLE_BYTES_MAX	12

#define ALL_DATA	0xf

static struct textlcd_pcf8574 *to_pcf8574(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_pcf8574, bus);
}

static u8 data_bits(const struct textlcd_pcf8574 *pcf, u8 nibble)
{
	unsigned int i;
	u8 bits = 0;

	for (i = 0; i < ARRAY_SIZE(pcf->map.data); i++)
		if (nibble & BIT(i))
			bits |= pcf->map.data[i];

	return bits;
}

static void count_elapsed(struct textlcd_pcf8574 *pcf, u64 ns)
{
	unsigned int chip;

	for (chip = 0; chip < TEXTLCD_MAX_CHIPS; chip++)
		pcf->owed_ns[chip] -= min_t(u64, pcf->owed_ns[chip], ns);
}

/* The controllers go on executing between two messages, so count that time too. */
static void count_pause(struct textlcd_pcf8574 *pcf)
{
	u64 now;

	if (pcf->length)
		return;

	now = textlcd_now();
	count_elapsed(pcf, now - pcf->counted_at);
	pcf->counted_at = now;
}

/* The stream can be cut anywhere, because a pause only makes its times longer. */
static void flush(struct textlcd_pcf8574 *pcf)
{
	unsigned int count, sent = 0;

	if (!pcf->length)
		return;

	while (sent < pcf->length && !pcf->bus.error) {
		count = min(pcf->length - sent, pcf->link->max_length);
		if (textlcd_i2c_link_send(pcf->link, &pcf->bus, pcf->message + sent, count, 1))
			sent += count;
	}
	pcf->length = 0;
	pcf->counted_at = textlcd_now();
}

/* How long the next byte takes to reach the pins. A message begins with the address. */
static u32 next_byte_ns(const struct textlcd_pcf8574 *pcf)
{
	return pcf->length ? pcf->link->byte_ns : 2 * pcf->link->byte_ns;
}

static void put(struct textlcd_pcf8574 *pcf, u8 port)
{
	if (pcf->length >= pcf->link->max_length)
		flush(pcf);

	count_pause(pcf);
	count_elapsed(pcf, next_byte_ns(pcf));
	pcf->message[pcf->length++] = port;
	pcf->port = port;
}

/* RS and R/W must settle before E rises, so a change of them takes a byte of its own. */
static void set_up_lines(struct textlcd_pcf8574 *pcf, u8 mask, u8 levels)
{
	if ((pcf->port & mask) != levels)
		put(pcf, (pcf->port & ~mask) | levels);
}

static void pcf8574_wait(struct textlcd_bus *bus, unsigned int chip)
{
	struct textlcd_pcf8574 *pcf = to_pcf8574(bus);

	flush(pcf);
	textlcd_bus_sleep_until(bus, pcf->counted_at + pcf->owed_ns[chip]);
	count_pause(pcf);
}

/* Wait until at most @grace_ns of execution time is left when the next byte reaches the pins. */
static void make_ready(struct textlcd_pcf8574 *pcf, unsigned int chip, u32 grace_ns)
{
	count_pause(pcf);
	if (pcf->owed_ns[chip] / pcf->link->byte_ns > IDLE_BYTES_MAX)
		pcf8574_wait(&pcf->bus, chip);

	while (!pcf->bus.error && pcf->owed_ns[chip] > grace_ns + next_byte_ns(pcf))
		put(pcf, pcf->port);
}

/* Data counts only as E falls, so it may change as E rises. */
static void write_strobe(struct textlcd_pcf8574 *pcf, unsigned int chip, u8 nibble)
{
	u8 port = (pcf->port & pcf->map.rs) | pcf->nibble_bits[nibble & ALL_DATA];

	put(pcf, port | pcf->map.enable[chip]);
	put(pcf, port);
}

static u8 read_strobe(struct textlcd_pcf8574 *pcf, unsigned int chip)
{
	u8 idle = pcf->port, nibble = 0, port;
	unsigned int i;

	put(pcf, idle | pcf->map.enable[chip]);
	flush(pcf);
	port = textlcd_i2c_link_receive(pcf->link, &pcf->bus);
	put(pcf, idle);

	for (i = 0; i < ARRAY_SIZE(pcf->map.data); i++)
		if (port & pcf->map.data[i])
			nibble |= BIT(i);

	return nibble;
}

static void prepare_write(struct textlcd_pcf8574 *pcf, unsigned int chip, bool data)
{
	set_up_lines(pcf, pcf->map.rs | pcf->map.rw, data ? pcf->map.rs : 0);
	make_ready(pcf, chip, pcf->grace_ns[chip]);
}

/*
 * Data takes longer than an instruction only because the address counter moves
 * after the busy flag has cleared. The next write is taken as E falls, a byte after
 * it has risen, so E may rise during that lag. At 100 kHz this is what lets a
 * 125 kHz module do without idle bytes.
 */
static void note_busy(struct textlcd_pcf8574 *pcf, unsigned int chip, enum textlcd_exec kind)
{
	const u32 *worst_ns = pcf->bus.worst_ns;
	u32 lag_ns = worst_ns[TEXTLCD_EXEC_DATA] - worst_ns[TEXTLCD_EXEC_INSTRUCTION];

	pcf->owed_ns[chip] = worst_ns[kind];
	pcf->grace_ns[chip] = kind == TEXTLCD_EXEC_DATA ? min(lag_ns, pcf->link->byte_ns) : 0;
}

static void pcf8574_write(struct textlcd_bus *bus, unsigned int chip, enum textlcd_exec kind,
			  u8 byte)
{
	struct textlcd_pcf8574 *pcf = to_pcf8574(bus);

	prepare_write(pcf, chip, kind == TEXTLCD_EXEC_DATA);
	write_strobe(pcf, chip, byte >> 4);
	write_strobe(pcf, chip, byte);
	note_busy(pcf, chip, kind);
}

static void pcf8574_strobe(struct textlcd_bus *bus, unsigned int chip, u8 byte, u32 wait_ns)
{
	struct textlcd_pcf8574 *pcf = to_pcf8574(bus);

	prepare_write(pcf, chip, false);
	write_strobe(pcf, chip, byte >> 4);
	pcf->owed_ns[chip] = wait_ns;
	pcf->grace_ns[chip] = 0;
}

/* A 1 on the port is only a weak pull-up, which the module can override. */
static u8 pcf8574_read(struct textlcd_bus *bus, unsigned int chip, bool data)
{
	struct textlcd_pcf8574 *pcf = to_pcf8574(bus);
	u8 reading = pcf->map.rw | pcf->nibble_bits[ALL_DATA];
	u8 byte;

	set_up_lines(pcf, reading | pcf->map.rs, reading | (data ? pcf->map.rs : 0));
	if (data)
		make_ready(pcf, chip, 0);
	byte = read_strobe(pcf, chip) << 4;
	byte |= read_strobe(pcf, chip);

	/* A read of the status may be the last thing on the bus, and E must not stay high. */
	if (data)
		note_busy(pcf, chip, TEXTLCD_EXEC_DATA);
	else
		flush(pcf);

	return byte;
}

/*
 * The byte that keeps the port as it is, given the levels that were read from its pins.
 * During a read the module may pull a data pin low, but the port must not.
 */
u8 textlcd_pcf8574_hold(const struct textlcd_pcf8574 *pcf, u8 pins)
{
	const struct textlcd_pcf8574_map *map = &pcf->map;
	u8 data = pcf->nibble_bits[ALL_DATA];

	pins &= map->rs | map->rw | map->enable[0] | map->enable[1] | data;

	return pins & map->rw ? pins | data : pins;
}

/*
 * A PCF8574 starts with every pin high, which is the middle of a read, and a message
 * that failed can have left E high too. E has to fall by itself: if R/W fell with it,
 * a read could end as a write.
 */
static void pcf8574_reset(struct textlcd_bus *bus)
{
	struct textlcd_pcf8574 *pcf = to_pcf8574(bus);
	u8 enable = pcf->map.enable[0] | pcf->map.enable[1];
	unsigned int chip;
	u8 port;

	pcf->length = 0;
	port = textlcd_i2c_link_receive(pcf->link, bus);
	if (port & enable) {
		put(pcf, textlcd_pcf8574_hold(pcf, port) & ~enable);
		/* Lowering E may have completed a write of an unknown byte. */
		for (chip = 0; chip < TEXTLCD_MAX_CHIPS; chip++)
			note_busy(pcf, chip, TEXTLCD_EXEC_HOME);
	}
	put(pcf, 0);
	flush(pcf);
}

static const struct textlcd_bus_ops pcf8574_ops = {
	.reset = pcf8574_reset,
	.write = pcf8574_write,
	.strobe = pcf8574_strobe,
	.read = pcf8574_read,
	.wait = pcf8574_wait,
};

/* The bus needs a textlcd_bus_reset() before its first use. */
void textlcd_pcf8574_init(struct textlcd_pcf8574 *pcf, struct textlcd_i2c_link *link,
			  const struct textlcd_pcf8574_map *map, bool readable)
{
	u8 nibble;

	*pcf = (struct textlcd_pcf8574) {
		.bus = { .ops = &pcf8574_ops, .readable = readable },
		.link = link,
		.map = *map,
	};
	for (nibble = 0; nibble <= ALL_DATA; nibble++)
		pcf->nibble_bits[nibble] = data_bits(pcf, nibble);
}
