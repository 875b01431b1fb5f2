// SPDX-License-Identifier: GPL-2.0
/* The MCP23008. A message starts with the number of a register. */

#include "expander.h"

#define MCP23008_IODIR		0x00
#define MCP23008_IPOL		0x01
#define MCP23008_IOCON		0x05
#define MCP23008_GPIO		0x09
#define MCP23008_OLAT		0x0a
/* In IOCON: every byte of a message goes to the same register. */
#define MCP23008_SEQOP		0x20

static int mcp23008_set(struct textlcd_expander *expander, u8 number, u8 value)
{
	const u8 message[] = { number, value };

	return textlcd_expander_send(expander, message, sizeof(message));
}

/* Each write sets all the pins, so start from what they have, or a retained light would blink. */
static int mcp23008_detect(struct textlcd_expander *expander)
{
	int inputs, outputs;

	inputs = textlcd_i2c_read_register(&expander->i2c, MCP23008_IODIR);
	if (inputs < 0)
		return inputs;

	outputs = textlcd_i2c_read_register(&expander->i2c, MCP23008_OLAT);
	if (outputs < 0)
		return outputs;

	expander->inputs = inputs;
	expander->outputs = outputs;
	return 0;
}

static int mcp23008_read_pins(struct textlcd_expander *expander)
{
	return textlcd_i2c_read_register(&expander->i2c, MCP23008_GPIO);
}

static int mcp23008_set_direction(struct textlcd_expander *expander, u8 pin, bool input)
{
	u8 inputs = input ? expander->inputs | pin : expander->inputs & ~pin;

	/* After a lost write, the chip may not hold what we last gave it. */
	if (inputs == expander->inputs && !expander->write_lost)
		return 0;

	expander->inputs = inputs;
	return mcp23008_set(expander, MCP23008_IODIR, inputs);
}

/* A loss of power clears SEQOP, and a message would then spread over all the registers. */
static int mcp23008_check(struct textlcd_expander *expander)
{
	int control = textlcd_i2c_read_register(&expander->i2c, MCP23008_IOCON);

	if (control < 0)
		return control;

	return control == MCP23008_SEQOP ? 0 : -EIO;
}

static int mcp23008_restore(struct textlcd_expander *expander)
{
	/* The levels go first, so that no pin starts to drive a wrong one. */
	const u8 registers[][2] = {
		{ MCP23008_OLAT, expander->outputs },
		{ MCP23008_IODIR, expander->inputs },
		{ MCP23008_IPOL, 0 },
		{ MCP23008_IOCON, MCP23008_SEQOP },
	};
	unsigned int i;
	int ret;

	for (i = 0; i < ARRAY_SIZE(registers); i++) {
		ret = mcp23008_set(expander, registers[i][0], registers[i][1]);
		if (ret)
			return ret;
	}

	return 0;
}

const struct textlcd_expander_type textlcd_mcp23008 = {
	.header_length = 1,
	.header = MCP23008_OLAT,
	.detect = mcp23008_detect,
	.read_pins = mcp23008_read_pins,
	.set_direction = mcp23008_set_direction,
	.check = mcp23008_check,
	.restore = mcp23008_restore,
};
