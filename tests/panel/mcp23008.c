// SPDX-License-Identifier: GPL-2.0
/* A simulated MCP23008: eleven registers behind a pointer. Its interrupts are not wired. */

#include <linux/bits.h>
#include <linux/string.h>

#include "wire.h"

enum { IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT };

#define IOCON_SEQOP	0x20
#define IOCON_BITS	0x3e

/* The controller pulls RS and its data lines up; the other pins rest low. */
static u8 mcp23008_pulled_up(const struct wire *wire)
{
	u8 port = wire->registers[GPPU];
	unsigned int i;

	for (i = 0; i < 8; i++)
		if (wire->product->pins[i] <= PANEL_RS)
			port |= BIT(i);

	return port;
}

static void mcp23008_update_pins(struct wire *wire)
{
	u8 inputs = wire->registers[IODIR];

	wire_drive_port(wire,
			(wire->registers[OLAT] & ~inputs) | (mcp23008_pulled_up(wire) & inputs),
			~inputs);
}

static void mcp23008_reset(struct wire *wire)
{
	memset(wire->registers, 0, sizeof(wire->registers));
	wire->registers[IODIR] = 0xff;
	wire->pointer = IODIR;
	mcp23008_update_pins(wire);
}

static void mcp23008_advance(struct wire *wire)
{
	if (!(wire->registers[IOCON] & IOCON_SEQOP))
		wire->pointer = wire->pointer >= OLAT ? IODIR : wire->pointer + 1;
}

static void mcp23008_write(struct wire *wire, unsigned int index, u8 byte)
{
	if (!index) {
		wire->pointer = byte;
		return;
	}

	switch (wire->pointer) {
	case IODIR ... INTCON:
	case GPPU:
		wire->registers[wire->pointer] = byte;
		break;
	case IOCON:
		wire->registers[IOCON] = byte & IOCON_BITS;
		break;
	case GPIO:
	case OLAT:
		wire->registers[OLAT] = byte;
		wire->board->counts.expander_writes++;
		break;
	}

	mcp23008_update_pins(wire);
	mcp23008_advance(wire);
}

static u8 mcp23008_read(struct wire *wire, unsigned int index)
{
	u8 byte = 0;

	if (wire->pointer == GPIO)
		byte = wire_sample_port(wire) ^ (wire->registers[IPOL] & wire->registers[IODIR]);
	else if (wire->pointer <= OLAT)
		byte = wire->registers[wire->pointer];
	mcp23008_advance(wire);

	return byte;
}

const struct wire_chip wire_mcp23008 = { mcp23008_reset, mcp23008_write, mcp23008_read };
