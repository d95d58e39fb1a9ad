test_programs += {
  'tutor/autosave': {'sources': files('worksheet/test-autosave.c')},
  'tutor/cases': {'sources': files('check/marking.c', 'steps/test-cases.c')},
  'tutor/copied': {'sources': files('check/marking.c', 'check/test-copied.c')},
  'tutor/exercises': {'sources': files('exercises/test-exercises.c')},
  'tutor/explore': {'sources': files('explore/test-explore.c')},
  'tutor/fraction-answers': {'sources': files('check/marking.c', 'check/test-fraction-answers.c')},
  'tutor/fractions': {'sources': files('steps/meaning.c', 'steps/test-fractions.c')},
  'tutor/integrals': {'sources': files('steps/calculator.c', 'steps/test-integrals.c')},
  'tutor/irreducible': {'sources': files('steps/test-irreducible.c')},
  'tutor/lessons': {'sources': files('steps/test-lessons.c')},
  'tutor/letters': {'sources': files('check/marking.c', 'steps/test-letters.c')},
  'tutor/lines': {'sources': files('check/marking.c', 'check/test-lines.c')},
  'tutor/practice': {'sources': files('check/marking.c', 'check/test-practice.c')},
  'tutor/proofs': {'sources': files('check/marking.c', 'proofs/test-proofs.c')},
  'tutor/review': {'sources': files('check/marking.c', 'check/test-review.c')},
  'tutor/slips': {'sources': files('check/marking.c', 'check/test-slips.c')},
  'tutor/student': {'sources': files('check/marking.c', 'check/student.c', 'check/test-student.c')},
  'tutor/tables': {'sources': files('steps/test-tables.c')},
  'tutor/worksheet': {'sources': files('worksheet/test-worksheet.c')},
}

benchmark(
  'marking',
  executable(
    'benchmark-marking',
    files('check/benchmark-marking.c', 'check/marking.c', 'check/student.c'),
    dependencies: support,
  ),
  args: [squarefree_cli],
  timeout: 300,
  verbose: true,
)

benchmark(
  'integrals',
  executable('benchmark-integrals', files('steps/benchmark-integrals.c'), dependencies: support),
  timeout: 300,
  verbose: true,
)
