/* What the reader needs from the board. */
#ifndef BOARD_H
#define BOARD_H

/* Starts the serial port's interrupt. */
void board_start(void);

/* Sleeps until the interrupt has received a byte, and returns it. */
unsigned char board_receive(void);

#endif
