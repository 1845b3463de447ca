/* SPDX-License-Identifier: GPL-2.0-only */
/* Layers: opaque rectangles over the screen, each of which is a small screen itself. */
#ifndef TEXTLCD_LAYERS_H
#define TEXTLCD_LAYERS_H

#include "screen.h"

/**
 * struct textlcd_overlay - the layer that one writer may have
 * @screen: its text and cursor. The layer is open while &textlcd_screen.base is set.
 * @place: where it is, cut to the glass. It may be empty.
 * @saved: the cursor that its writer has saved in it
 * @serial: orders the layers by age
 * @refused: there were too many layers. It takes its writer's text, but is not shown.
 * @above: the next layer up
 *
 * It starts as all zeroes.
 */
struct textlcd_overlay {
	struct textlcd_screen screen;
	struct textlcd_layer place;
	struct textlcd_private_cursor saved;
	u64 serial;
	bool refused;
	struct textlcd_overlay *above;
};

/* The screen that the owner of @layer draws on. @layer may be NULL. */
static inline struct textlcd_screen *textlcd_layer_target(struct textlcd_overlay *layer,
							  struct textlcd_screen *base)
{
	return layer && layer->screen.base ? &layer->screen : base;
}

bool textlcd_layer_has_room(const struct textlcd_overlay *layer, const struct textlcd_screen *base);
void textlcd_layer_open(struct textlcd_overlay *layer, struct textlcd_screen *base,
			struct textlcd_layer place);
bool textlcd_layer_close(struct textlcd_overlay *layer);
void textlcd_layers_close_all(struct textlcd_screen *base);

const struct textlcd_cell *textlcd_layers_cell_at(const struct textlcd_screen *base,
						  unsigned int row, unsigned int column);
void textlcd_layers_compose(const struct textlcd_screen *base, unsigned int chip,
			    struct textlcd_cell *cells);
u8 textlcd_layers_cursor(const struct textlcd_screen *base, int *cell);

#endif
