/* SPDX-License-Identifier: GPL-2.0 */
/* A request for a display: its dtoverlay line, and the dtparam lines that continue it. */
#ifndef LCDCTL_CONFIG_REQUEST_H
#define LCDCTL_CONFIG_REQUEST_H

#include "line.h"

struct request {
	const struct config *config;
	struct statement *statements;	/* the dtoverlay line is first */
	size_t count;
	const char *node;		/* the node that it gave at boot, or NULL */
};

struct requests {
	struct request *all;
	size_t count;
};

/* Visits each parameter that the firmware applies. "break" does not leave the loop. */
#define FOR_EACH_PARAMETER(request, statement, parameter)					\
	for (struct statement *statement = (request)->statements;				\
	     statement < (request)->statements + (request)->count; statement++)			\
		for (struct parameter *parameter = statement->parameters;			\
		     parameter < statement->parameters + statement->count; parameter++)		\
			if (parameter->name && !statement->line->failed_filter)

struct requests requests_find(const struct config *config);

const struct config_line *request_line(const struct request *request);
bool request_is_i2c(const struct request *request);
const struct parameter *request_parameter(const struct request *request, const char *name);
const char *request_value(const struct request *request, const char *name);
const char *request_node_name(const struct request *request);

void request_set(struct request *request, const char *name, const char *value);
void request_print(const struct request *request);
void request_print_corrections(struct request *request);

#endif
