/* Each kind of block on the pages of a PDF. A block's lead is how much room it needs where it
   starts, so that what introduces it can stay on the same page. Lengths are in millimetres. */
#ifndef K67_PDF_BLOCKS_H
#define K67_PDF_BLOCKS_H

#include "cardgen/print/pages.h"

#define BODY_SIZE 3.3 /* of the type in paragraphs */

/* pdf_table.c: repeats the head on each page. */
double pdf_table_lead(const Table *table);
void pdf_add_table(Pages *pages, const Table *table);

/* pdf_figure.c */

/* The size at which a formula is typeset in `width`; 0 if it must stay as typed. */
double pdf_formula_size(const Pages *pages, const DocumentBlock *formula, double width);
double pdf_formula_height(const Pages *pages, const DocumentBlock *formula, double size);
void pdf_add_formula(Pages *pages, const DocumentBlock *formula, double size, double left);

/* For the figure or plot at blocks[index]. The formulas that follow it stand beside it if they fit,
   and pdf_add_figure() gives how many it took. */
double pdf_figure_lead(const Pages *pages, const Document *document, int index);
int pdf_add_figure(Pages *pages, const Document *document, int index, Report *report);

#endif
