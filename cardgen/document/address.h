/* The addresses that an article may link to: http, https, mailto, and relative paths. */
#ifndef K67_ADDRESS_H
#define K67_ADDRESS_H

#include "asm/base/buffer.h"

/* The address that stands bare at `at` in `text`, without the punctuation of the sentence round it.
   Its length is 0 if there is none. */
Word address_at(Word text, const char *at);

/* Whether `address` names a scheme, as "https:" or "javascript:" does. */
bool address_has_scheme(Word address);

/* Whether it is like "www.example.org", which a browser would take for a file beside the page. */
bool address_is_bare_site(Word address);

/* Whether `address` is allowed, and is plainly an address: "notes.html" is, and "1/x" is not. */
bool address_is_linkable(Word address);

/* Appends the address, with a % code for each byte that an address may not hold as it is. */
void address_put(Buffer *out, const char *address);

#endif
