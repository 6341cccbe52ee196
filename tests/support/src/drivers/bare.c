/* The driver's platform on a microcontroller. JOBS and LARGEST come before this. */
static unsigned char memory[2][LARGEST + 1];
static size_t next_job;
#define ALLOCATE(which, size) memory[which]
#define RELEASE(memory)

#ifdef __AVR__
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/pgmspace.h>
#include <avr/sleep.h>

static const unsigned char jobs[] PROGMEM = {JOBS};
#define GET() (next_job < sizeof jobs ? (int)pgm_read_byte(&jobs[next_job++]) : -1)

/* simavr breaks and marks lines in its own way, so ours end in a semicolon too. */
static void PUT(char c) {
    if (c == '\n') PUT(';');
    while (!(UCSR0A & 1 << UDRE0)) {}
    UDR0 = (uint8_t)c;
}
#define START() (UCSR0B = 1 << TXEN0)
/* simavr exits when the CPU sleeps with interrupts off. */
#define STOP() do { cli(); SMCR = 1; sleep_cpu(); } while (0)
#else
#include <stdio.h>

static const unsigned char jobs[] = {JOBS};
#define GET() (next_job < sizeof jobs ? jobs[next_job++] : -1)
#define PUT(c) putchar(c)
#define START()
#define STOP()

extern void _start(void);
__attribute__((section(".vectors"), used)) static const struct {
    uint32_t stack;
    void (*reset)(void);
} vectors = {0x20400000, _start};
#endif
