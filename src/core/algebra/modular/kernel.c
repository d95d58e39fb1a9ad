#include "core/algebra/modular/kernel.h"

static void combine(const SqfPrime *prime, guint count, SqfResidue a, SqfResidue *x, SqfResidue b,
                    const SqfResidue *y, SqfResidue c, const SqfResidue *z)
{
    const SqfPrime local = *prime; /* which a store to x cannot change */
    for (guint i = 0; i < count; i++)
        x[i] = sqf_mod_reduce(&local, (guint64) a * x[i] + (guint64) b * y[i] + (guint64) c * z[i]);
}

SqfKernel sqf_kernel_portable(void)
{
    return combine;
}

#ifdef __x86_64__

#include <immintrin.h>

#define AVX2 __attribute__((target("avx2")))

typedef struct {
    __m256i a, b, c, p, minus_inverse;
} Constants;

/* Works on the even lanes, and leaves each result, below 2 p, in the odd lane above. */
AVX2 static inline __m256i combine_even_lanes(const Constants *k, __m256i x, __m256i y, __m256i z)
{
    const __m256i two = _mm256_add_epi64(_mm256_mul_epu32(k->a, x), _mm256_mul_epu32(k->b, y));
    const __m256i sum = _mm256_add_epi64(two, _mm256_mul_epu32(k->c, z));
    const __m256i multiple = _mm256_mul_epu32(sum, k->minus_inverse);
    return _mm256_add_epi64(sum, _mm256_mul_epu32(multiple, k->p));
}

AVX2 static inline __m256i odd_lanes(__m256i vector)
{
    return _mm256_shuffle_epi32(vector, _MM_SHUFFLE(3, 3, 1, 1));
}

AVX2 static void combine_avx2(const SqfPrime *prime, guint count, SqfResidue a, SqfResidue *x,
                              SqfResidue b, const SqfResidue *y, SqfResidue c, const SqfResidue *z)
{
    const Constants k = {
        _mm256_set1_epi32((int) a),
        _mm256_set1_epi32((int) b),
        _mm256_set1_epi32((int) c),
        _mm256_set1_epi32((int) prime->p),
        _mm256_set1_epi32((int) prime->minus_inverse),
    };
    for (gsize i = 0; i < count; i += SQF_KERNEL_BLOCK) {
        const __m256i xs = _mm256_loadu_si256((const __m256i_u *) &x[i]);
        const __m256i ys = _mm256_loadu_si256((const __m256i_u *) &y[i]);
        const __m256i zs = _mm256_loadu_si256((const __m256i_u *) &z[i]);
        const __m256i even = combine_even_lanes(&k, xs, ys, zs);
        const __m256i odd = combine_even_lanes(&k, odd_lanes(xs), odd_lanes(ys), odd_lanes(zs));
        const __m256i all = _mm256_blend_epi32(odd_lanes(even), odd, 0xAA);
        _mm256_storeu_si256((__m256i_u *) &x[i], _mm256_min_epu32(all, _mm256_sub_epi32(all, k.p)));
    }
}

SqfKernel sqf_kernel(void)
{
    return __builtin_cpu_supports("avx2") ? combine_avx2 : combine;
}

#else

SqfKernel sqf_kernel(void)
{
    return combine;
}

#endif
