# cmake -B build --toolchain cortex-m3.cmake && cmake --build build
# qemu-system-arm -M mps2-an385 -display none -serial stdio -semihosting -nic none \
#     -kernel build/reader < sample.nmea
cmake_minimum_required(VERSION 3.21)
project(reader C)

include(../../cmake/Automata.cmake)

add_executable(reader board.c reader.c)
automata_add_lexer(reader nmea.rules --groups --optimize size --max-table-bytes 256)

target_compile_options(reader PRIVATE -std=c99 -Os -Wall -Wextra -Wconversion -Werror -ffunction-sections -fdata-sections)
target_link_options(reader PRIVATE --specs=rdimon.specs -Wl,--gc-sections,--section-start=.vectors=0,-u,vectors)
