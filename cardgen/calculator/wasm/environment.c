/* A page has no environment, but the C library looks in one when it makes a locale. */
#include <stdlib.h>

char *getenv(const char *name) {
    (void)name;
    return NULL;
}
