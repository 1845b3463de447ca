// SPDX-License-Identifier: GPL-2.0-only
/* An SPI controller, all of whose chip selects lead to a simulated module. RS is a GPIO. */
#include <linux/delay.h>
#include <linux/spi/spi.h>

#include "board.h"

#define CHIP_SELECTS	16
#define CHIP_MAX_HZ	3000000
#define CHIP_HOLD_NS	350

static int transfer_one(struct spi_controller *host, struct spi_device *spi,
			struct spi_transfer *transfer)
{
	struct sim_board *board = *(struct sim_board **)spi_controller_get_devdata(host);
	const u8 *bytes = transfer->tx_buf;
	struct sim *sim = &board->sim;
	unsigned int i;
	int ret = 0;

	for (i = 0; !ret && i < transfer->len; i++) {
		ndelay(BITS_PER_BYTE * (NSEC_PER_SEC / transfer->speed_hz));

		spin_lock(&board->lock);
		sim->count.transfers++;
		sim->count.unsafe_buffers += !sim_dma_can_reach(bytes);
		/* The chip samples on the rising edge. */
		sim->count.breach[SIM_SPI_TIMING] +=
			transfer->speed_hz > CHIP_MAX_HZ ||
			spi_delay_to_ns(&transfer->delay, transfer) < CHIP_HOLD_NS ||
			!(spi->mode & SPI_CPOL) != !(spi->mode & SPI_CPHA);
		if (sim_io_fails(sim) || sim_is_due(&sim->i2c.nak_byte))
			ret = -EIO;
		else if (sim->powered)
			sim_serial_byte(sim, ktime_get_ns(), sim->pins & SIM_PIN(SIM_RS), bytes[i]);
		spin_unlock(&board->lock);
	}

	return ret;
}

int sim_add_spi(struct sim_board *board, struct device *dev, struct fwnode_handle *node)
{
	struct spi_controller *host = __devm_spi_alloc_controller(dev, sizeof(board), false);

	if (!host)
		return -ENOMEM;

	*(struct sim_board **)spi_controller_get_devdata(host) = board;
	board->spi = host;
	host->bus_num = -1;
	host->num_chipselect = CHIP_SELECTS;
	host->mode_bits = SPI_CPOL | SPI_CPHA;
	host->transfer_one = transfer_one;
	device_set_node(&host->dev, node);

	return devm_spi_register_controller(dev, host);
}
