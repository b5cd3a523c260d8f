/* An article as a PDF, with real text and embedded fonts. */
#ifndef K67_PDF_H
#define K67_PDF_H

#include "cardgen/writers/writers.h"

Writer write_pdf;

#endif
