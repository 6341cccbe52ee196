/* For Windows, clang does not define __GNUC__. */
#if defined(__GNUC__) || defined(__clang__)
#ifdef __OPTIMIZE__
#define YY_INLINE static inline __attribute__((always_inline, unused))
#else
#define YY_INLINE static inline __attribute__((unused))
#endif
#define YY_RARE static __attribute__((noinline, unused))
#define YY_LIKELY(condition) __builtin_expect(!!(condition), 1)
#else
/* SDCC warns of each branch that inlining decides. */
#ifdef __SDCC
#define YY_INLINE static
#else
#define YY_INLINE static inline
#endif
#define YY_RARE static
#define YY_LIKELY(condition) (condition)
#endif

/* Define AUTOMATA_SECTION as a string to put the tables in that section. */
#if defined(__AVR__)
#define YY_TABLE __attribute__((progmem))
#elif defined(AUTOMATA_SECTION)
#define YY_TABLE __attribute__((section(AUTOMATA_SECTION)))
#else
#define YY_TABLE
#endif

/* Reads an entry of a table. */
#if defined(__AVR__)
YY_INLINE uint8_t yy_flash(const void *entry, size_t byte) {
    uint8_t value;
    __asm__("lpm %0, Z" : "=r"(value) : "z"((const uint8_t *)entry + byte));
    return value;
}
#define YY_GET(entry) \
    ((size_t)yy_flash(&(entry), 0) | (sizeof(entry) > 1 ? (size_t)yy_flash(&(entry), 1) << 8 : 0u))
#if USE_WORDS
YY_INLINE uint64_t yy_flash_word(const void *entry, size_t size) {
    uint64_t word = 0;
    while (size--) word = word << 8 | yy_flash(entry, size);
    return word;
}
#define YY_GET_WORD(entry) yy_flash_word(&(entry), sizeof(entry))
#endif
#else
#define YY_GET(entry) ((size_t)(entry))
#if USE_WORDS
#define YY_GET_WORD(entry) (entry)
#endif
#endif
#if USE_VECTORS

/* Define AUTOMATA_NO_SIMD to use no vector code, or AUTOMATA_NO_AVX2 to stop at SSE2. Asking the CPU
 * takes the compiler's support library, so a freestanding build has AVX2 only under -mavx2. */
#if (defined(__GNUC__) || defined(__clang__)) && !defined(AUTOMATA_NO_SIMD)
#if defined(__x86_64__) && defined(__SSE2__)
#define YY_SSE2
#if defined(__AVX2__) && !defined(AUTOMATA_NO_AVX2)
#define YY_HAS_AVX2() 1
#elif __STDC_HOSTED__ && defined(__ELF__) && !defined(AUTOMATA_NO_AVX2)
#define YY_HAS_AVX2() __builtin_cpu_supports("avx2")
#endif
#elif defined(__aarch64__) && defined(__ARM_NEON) && !defined(__AARCH64EB__)
#define YY_NEON
#define YY_LANES
#include <arm_neon.h>
#elif defined(__wasm_simd128__) && __clang_major__ >= 13
#define YY_LANES
#endif
#endif

#if defined(YY_SSE2) || defined(YY_LANES)
#define YY_VECTORS
typedef unsigned char yy_bytes __attribute__((vector_size(16)));
typedef unsigned char yy_unaligned __attribute__((vector_size(16), aligned(1), may_alias));
typedef char yy_chars __attribute__((vector_size(16)));
#endif
#ifdef YY_HAS_AVX2
typedef char yy_chars32 __attribute__((vector_size(32)));
typedef char yy_unaligned32 __attribute__((vector_size(32), aligned(1), may_alias));
typedef unsigned short yy_shorts32 __attribute__((vector_size(32)));
typedef uint64_t yy_words32 __attribute__((vector_size(32)));
#endif
#ifdef YY_VECTORS
typedef uint64_t yy_unaligned_word __attribute__((aligned(1), may_alias));
#endif
#endif
