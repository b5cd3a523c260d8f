/* The text of a value or a condition in the explanation. */
#include "asm/flow/value_text.h"

#include "asm/stack/notation.h"

#include <assert.h>

typedef struct {
    Naming naming; /* first, so that its function can find the rest */
    const Moment *moment;
    const TracedValue *defined; /* is written out, although it has a name */
} ValueNaming;

typedef struct {
    const char *holds, *fails;
} Signs;

/* The signs for "left TEST right". */
static Signs signs_of(Op test) {
    switch (test) {
    case OP_IF_EQ_Y:
    case OP_IF_EQ_0: return (Signs){"=", "!="};
    case OP_IF_NE_Y:
    case OP_IF_NE_0: return (Signs){"!=", "="};
    case OP_IF_GT_Y:
    case OP_IF_GT_0: return (Signs){">", "<="};
    case OP_IF_LE_Y: return (Signs){"<=", ">"};
    default: assert(test == OP_IF_LT_0); return (Signs){"<", ">="};
    }
}

/* The signs for the same test with its sides exchanged. */
static Signs mirrored_signs_of(Op test) {
    switch (test) {
    case OP_IF_GT_Y:
    case OP_IF_GT_0: return (Signs){"<", ">="};
    case OP_IF_LE_Y: return (Signs){">=", "<"};
    case OP_IF_LT_0: return (Signs){">", "<="};
    default: return signs_of(test);
    }
}

/* NULL if the value is to be written out. */
static const char *name_in(const ValueNaming *names, const TracedValue *value) {
    if (value == names->defined)
        return NULL;
    const char *holder = value_holder(value, names->moment);
    if (holder)
        return holder;
    return value->original->is_named ? value->original->name : NULL;
}

static const char *name_of_node(const Naming *naming, const Expression *node, int depth) {
    (void)depth;
    return name_in((const ValueNaming *)naming, value_of(node));
}

static void put_value(Buffer *out, const ValueNaming *names, const TracedValue *value);

/* A number goes on the right. */
static void put_comparison(Buffer *out, const ValueNaming *names, const TracedValue *value,
                           bool negated) {
    const TracedValue *left = value->parts[0], *right = value->parts[1];
    bool mirrors = left->kind == VALUE_NUMBER && right->kind != VALUE_NUMBER;
    Signs signs = mirrors ? mirrored_signs_of(value->node.op) : signs_of(value->node.op);
    put_value(out, names, mirrors ? right : left);
    buffer_printf(out, " %s ", negated ? signs.fails : signs.holds);
    put_value(out, names, mirrors ? left : right);
}

/* "not (a or b)" is written "not a and not b". */
static void put_condition(Buffer *out, const ValueNaming *names, const TracedValue *value,
                          bool negated, bool is_part) {
    const char *name = name_in(names, value);
    if (name || !value->parts[0]) {
        buffer_put(out, negated ? "not " : "");
        buffer_put(out, name ? name : value->node.text.text);
    } else if (value->kind == VALUE_NOT) {
        put_condition(out, names, value->parts[0], !negated, is_part);
    } else if (value->kind == VALUE_COMPARISON) {
        put_comparison(out, names, value, negated);
    } else {
        buffer_put(out, is_part ? "(" : "");
        put_condition(out, names, value->parts[0], negated, true);
        buffer_put(out, negated ? " and " : " or ");
        put_condition(out, names, value->parts[1], negated, true);
        buffer_put(out, is_part ? ")" : "");
    }
}

static void put_value(Buffer *out, const ValueNaming *names, const TracedValue *value) {
    if (value_is_condition(value)) {
        put_condition(out, names, value, false, false);
    } else if (value->kind == VALUE_CHOICE && !name_in(names, value)) {
        buffer_put(out, "if ");
        put_value(out, names, value->parts[CHOICE_CONDITION]);
        buffer_put(out, " then ");
        put_value(out, names, value->parts[CHOICE_IF_SO]);
        buffer_put(out, " else ");
        put_value(out, names, value->parts[CHOICE_IF_NOT]);
    } else {
        notation_put_named(out, &value->node, &names->naming);
    }
}

void value_put(Buffer *out, const TracedValue *value, const Moment *moment) {
    put_value(out, &(ValueNaming){{name_of_node}, moment, NULL}, value);
}

void value_put_definition(Buffer *out, const TracedValue *value) {
    put_value(out, &(ValueNaming){{name_of_node}, value->birth, value}, value);
}
