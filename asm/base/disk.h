/* The disk, as the commands give it to the library. */
#ifndef K67_DISK_H
#define K67_DISK_H

#include "asm/base/input.h"

typedef struct {
    Files files;
    Inputs inputs;
} Disk;

Disk disk_new(void);
void disk_free(Disk *disk);

#endif
