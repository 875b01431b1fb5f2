// SPDX-License-Identifier: GPL-2.0
/* Reports a request's faults, and prints its corrected lines only once they have none. */

#include "base/words.h"
#include "doctor/report.h"
#include "faults.h"

/* One edit may bring the next fault to light, or undo another. */
#define MAX_FAULTS	16

static struct fault first_fault(struct request *request)
{
	struct fault fault = wording_fault(request);
	struct plan plan = plan_of(request);

	if (fault.cause || !plan.node.tree || request_is_uncertain(request))
		return fault;

	fault = rule_fault(request, &plan);
	return fault.cause ? fault : clash_fault(request, &plan);
}

/* Reads the lines back as they would be printed. */
static bool is_cured(const struct request *request)
{
	struct request again = *request;

	again.statements = NULL;
	again.count = 0;
	for (size_t i = 0; i < request->count; i++) {
		struct words texts = statement_texts(&request->statements[i]);

		for (size_t j = 0; j < texts.count; j++) {
			struct config_line *line = must(malloc(sizeof(*line)));
			struct statement statement;

			*line = *request->statements[i].line;
			line->text = texts.all[j];
			line->length = strlen(line->text);
			if (!statement_parse(&statement, line))
				return false;
			APPEND(again.statements, again.count, statement);
		}
	}

	return plan_of(&again).node.tree && !first_fault(&again).cause;
}

/* This and print_corrections() take NULL for a display that has no line in config.txt. */
void correct_setting(struct request *request, const char *name, const char *value)
{
	if (request)
		request_set(request, name, value);
	else
		report_cure("give %s=%s in the display's dtoverlay line", name, value);
}

void print_corrections(struct request *request)
{
	if (!request)
		report_cure("then: sudo reboot");
	if (!request || !request->edits || !is_cured(request))
		return;

	for (size_t i = 0; i < request->count; i++) {
		struct statement *statement = &request->statements[i];
		const char *place = config_place(statement->line);
		struct words texts = statement_texts(statement);

		if (!statement->corrected)
			continue;

		if (request->config->generated && statement->line->path == request->config->path)
			place = "that line in " DEBIAN_CUSTOM;
		report_cure("change %s to", place);
		for (size_t j = 0; j < texts.count; j++)
			report_line("%s", texts.all[j]);
		statement->corrected = false;
	}

	request->edits = 0;
	if (request->config->this_machine)
		report_cure("then: %s", config_apply_command(request->config));
}

void report_faults(struct request *request)
{
	for (int i = 0; i < MAX_FAULTS; i++) {
		int edits = request->edits;
		struct fault fault = first_fault(request);

		if (!fault.cause)
			break;

		report_problem("%s: %s", config_place(fault.line ?: request_line(request)),
			       fault.cause);
		if (fault.advice)
			report_cure("%s", fault.advice);
		if (request->edits == edits)
			return;
	}

	print_corrections(request);
}
