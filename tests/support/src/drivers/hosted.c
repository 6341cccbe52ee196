/* The driver's platform on a host. Buffers have their exact size, so that ASan sees any overrun. */
#include <stdio.h>
#include <stdlib.h>

#define START()
#define STOP()
#define GET() getchar()
#define PUT(c) putchar(c)
#define ALLOCATE(which, size) ((unsigned char *)malloc(size))
#define RELEASE(memory) free(memory)
