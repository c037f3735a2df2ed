/* Keeps LeakSanitizer from blaming the toolkit's leaks on us. Their stacks have no names to suppress. */
#pragma once

/* Ends the search for leaked memory in this process. The checks on finalization go on. */
void mw_test_forgive_leaks (void);
