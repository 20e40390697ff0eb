test('loadgen', executable('loadgen_test', 'measurement_test.cpp', 'pacing_test.cpp', 'scenario_test.cpp',
  dependencies: simulation, override_options: unoptimised), timeout: 600, suite: 'unit')
test('allocation', executable('allocation_test', 'allocation_test.cpp',
  dependencies: simulation, override_options: unoptimised), timeout: 300)
