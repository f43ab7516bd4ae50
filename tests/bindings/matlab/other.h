/* The header of a library that is not ours. */
int getpagesize(void);
