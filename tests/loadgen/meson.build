test('loadgen', executable('loadgen_test', 'measurement_test.cpp', 'pacing_test.cpp', 'rules_test.cpp',
  dependencies: simulation, override_options: unoptimised), timeout: 600, suite: 'unit')
