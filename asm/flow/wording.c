/* The text of a value or a condition in the explanation. */
#include "asm/flow/wording.h"

#include "asm/stack/notation.h"

#include <assert.h>

typedef struct {
    Naming naming; /* first, so that its function can find the rest */
    const Moment *moment;
    const Value *defined; /* is written out, although it has a name */
} Wording;

typedef struct {
    Op tests[2];
    const char *signs[2];    /* as the test holds, and as it fails */
    const char *mirrored[2]; /* the same, with its sides exchanged */
} Relation;

static const Relation RELATIONS[] = {
    {{OP_IF_EQ_Y, OP_IF_EQ_0}, {"=", "!="}, {"=", "!="}},
    {{OP_IF_NE_Y, OP_IF_NE_0}, {"!=", "="}, {"!=", "="}},
    {{OP_IF_GT_Y, OP_IF_GT_0}, {">", "<="}, {"<", ">="}},
    {{OP_IF_LE_Y, OP_IF_LE_Y}, {"<=", ">"}, {">=", "<"}},
    {{OP_IF_LT_0, OP_IF_LT_0}, {"<", ">="}, {">", "<="}},
};

static const Relation *relation_of(Op test) {
    int i = 0;
    while (RELATIONS[i].tests[0] != test && RELATIONS[i].tests[1] != test) {
        i++;
        assert(i < COUNT_OF(RELATIONS));
    }
    return &RELATIONS[i];
}

static const char *name_in(const Wording *wording, const Value *value) {
    if (value == wording->defined)
        return NULL;
    const char *holder = value_holder(value, wording->moment);
    return holder ? holder : value->original->is_named ? value->original->name : NULL;
}

static const char *name_of_node(const Naming *naming, const Expression *node, int depth) {
    (void)depth;
    return name_in((const Wording *)naming, value_of(node));
}

static void put_value(Buffer *out, const Wording *wording, const Value *value);

/* A number goes on the right. */
static void put_comparison(Buffer *out, const Wording *wording, const Value *value, bool negated) {
    const Relation *relation = relation_of(value->node.op);
    bool mirrors = value->parts[0]->kind == VALUE_NUMBER && value->parts[1]->kind != VALUE_NUMBER;
    put_value(out, wording, value->parts[mirrors]);
    buffer_printf(out, " %s ", mirrors ? relation->mirrored[negated] : relation->signs[negated]);
    put_value(out, wording, value->parts[!mirrors]);
}

/* "not (a or b)" is written "not a and not b". */
static void put_condition(Buffer *out, const Wording *wording, const Value *value, bool negated,
                          bool is_part) {
    const char *name = name_in(wording, value);
    if (name || !value->parts[0]) {
        buffer_put(out, negated ? "not " : "");
        buffer_put(out, name ? name : value->node.text.text);
    } else if (value->kind == VALUE_NOT) {
        put_condition(out, wording, value->parts[0], !negated, is_part);
    } else if (value->kind == VALUE_COMPARISON) {
        put_comparison(out, wording, value, negated);
    } else {
        buffer_put(out, is_part ? "(" : "");
        put_condition(out, wording, value->parts[0], negated, true);
        buffer_put(out, negated ? " and " : " or ");
        put_condition(out, wording, value->parts[1], negated, true);
        buffer_put(out, is_part ? ")" : "");
    }
}

static void put_value(Buffer *out, const Wording *wording, const Value *value) {
    if (value_is_condition(value)) {
        put_condition(out, wording, value, false, false);
    } else if (value->kind == VALUE_CHOICE && !name_in(wording, value)) {
        buffer_put(out, "if ");
        put_value(out, wording, value->parts[0]);
        buffer_put(out, " then ");
        put_value(out, wording, value->parts[1]);
        buffer_put(out, " else ");
        put_value(out, wording, value->parts[2]);
    } else {
        notation_put_named(out, &value->node, &wording->naming);
    }
}

void wording_put(Buffer *out, const Value *value, const Moment *moment) {
    put_value(out, &(Wording){{name_of_node}, moment, NULL}, value);
}

void wording_put_definition(Buffer *out, const Value *value) {
    put_value(out, &(Wording){{name_of_node}, value->birth, value}, value);
}
