/* Arm's MPS2 board with the AN385 image, which is a Cortex-M3. */
#include "board.h"

#include <stdint.h>

#define REGISTER(address) (*(volatile uint32_t *)(address))
#define UART_DATA REGISTER(0x40004000)
#define UART_STATE REGISTER(0x40004004)
#define UART_CONTROL REGISTER(0x40004008)
#define UART_CLEAR REGISTER(0x4000400C)
#define UART_DIVIDER REGISTER(0x40004010)
#define IRQ_ENABLE REGISTER(0xE000E100)
#define IRQ_DISABLE REGISTER(0xE000E180)

enum { RECEIVED = 2, RECEIVE_WITH_INTERRUPT = 2 | 8, UART_IRQ = 1 };

/* The indices wrap with the queue. */
static volatile unsigned char queue[256], head, tail;

static void on_receive(void) {
    UART_CLEAR = RECEIVED;
    if (UART_STATE & RECEIVED) queue[head++] = (unsigned char)UART_DATA;
    /* Leave the next byte in the port until there is room for it. */
    if ((unsigned char)(head + 1) == tail) IRQ_DISABLE = UART_IRQ;
}

void board_start(void) {
    UART_DIVIDER = 5208; /* 4800 baud from 25 MHz */
    UART_CONTROL = RECEIVE_WITH_INTERRUPT;
    (void)UART_DATA;
    IRQ_ENABLE = UART_IRQ;
}

unsigned char board_receive(void) {
    unsigned char byte;
    /* With interrupts masked, none can come between the test and the sleep. One still ends the sleep. */
    __asm__ volatile("cpsid i" ::: "memory");
    while (head == tail) __asm__ volatile("wfi\n cpsie i\n isb\n cpsid i" ::: "memory");
    byte = queue[tail++];
    IRQ_ENABLE = UART_IRQ;
    __asm__ volatile("cpsie i" ::: "memory");
    return byte;
}

extern void _start(void);

__attribute__((section(".vectors"))) const struct {
    uint32_t stack;
    void (*reset)(void), (*exceptions[14])(void), (*uart_receive)(void);
} vectors = {0x20400000, _start, {0}, on_receive};
