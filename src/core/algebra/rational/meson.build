core_sources += files(
  'arithmetic.c',
  'integer/divide.c',
  'integer/int-poly.c',
  'integer/kronecker.c',
  'integer/multiply.c',
  'integer/power.c',
  'packed.c',
  'rationals.c',
)
