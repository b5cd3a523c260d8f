/* One version of a program on its way to being shorter, and the changes that it is open to. */
#ifndef K67_VERSION_H
#define K67_VERSION_H

#include "asm/shrink/rewrites.h"

typedef struct {
    Arena arena;
    Plan plan;
    PlanFacts facts;
    bool has_offers;
    Offers offers; /* the most promising first, once version_list_offers() has found them */
} Version;

/* What all the versions of one program share. */
typedef struct {
    PlanContext context;
    SearchMemory search;
    int64_t work; /* about the steps visited so far: a measure of time that is the same each run */
} VersionFamily;

/* Sets up `family` too, which must not move until it is freed. */
Version *version_first(VersionFamily *family, const Unit *unit, Assumptions assumptions);

void version_list_offers(Version *version, VersionFamily *family);

/* Replaces the offers with changes that may save nothing, or add a step or two, but that can make
   way for others: a new subroutine may be the one caller of an old one, say. */
void version_list_preparations(Version *version, VersionFamily *family);

/* The version that the change makes. NULL if it cannot be made after all, or saves less than the
   offers should. */
Version *version_after(const Version *version, const PlanChange *change, VersionFamily *family);

void version_free(Version *version);
void version_family_free(VersionFamily *family);

#endif
