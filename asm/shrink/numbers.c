/* Numbers that fewer keys would give. */
#include "asm/shrink/rewrites.h"

static bool keys_number(const Step *step) {
    return step->entry == ENTRY_KEYS || step->entry == ENTRY_SIGNS;
}

int number_at(const PlanFacts *facts, int n, RegisterValue *value) {
    const Plan *plan = facts->plan;
    if (!step_can_start_number(plan_step(plan, n)) || facts->at[n].in_number)
        return 0;
    NumberEntry entry = {0};
    int end = n;
    for (; keys_number(plan_step(plan, end)); end++) {
        if (end > n && entry_is_begun_by(&entry, plan_step(plan, end)))
            return 0;
        entry_take(&entry, plan_step(plan, end));
        if (!entry.active)
            return 0;
    }
    *value = entry_value(&entry);
    return facts->at[end].notices_number ? 0 : end - n;
}

static bool has_constant(const Plan *plan, int first, int count) {
    for (int n = first; n < first + count; n++)
        if (plan->steps[n].constant)
            return true;
    return false;
}

void offer_shorter_numbers(Offers *offers, const PlanFacts *facts) {
    const Plan *plan = facts->plan;
    for (int n = 1; n <= plan->length; n++) {
        RegisterValue value;
        int count = plan_may_skip(plan, n) ? 0 : number_at(facts, n, &value);
        if (count < 2 || has_constant(plan, n, count))
            continue;
        Literal shortest = literal_shortest(value);
        if (shortest.count >= count)
            continue;
        PlanStep keys[MOST_LITERAL_STEPS];
        for (int i = 0; i < shortest.count; i++)
            keys[i] = (PlanStep){.code = shortest.codes[i]};
        PlanChange *change = offer(offers, NULL);
        change->is_local = true;
        change_splice(offers, change, n, count, keys, shortest.count);
    }
}
