test('engine', executable('engine_test',
  'decisions_test.cpp', 'journeys_test.cpp', 'language_test.cpp', 'texts_test.cpp', 'tolerance_test.cpp',
  dependencies: simulation, override_options: unoptimised), timeout: 600, suite: 'unit')
test('allocation', executable('allocation_test', 'allocation_test.cpp',
  dependencies: simulation, override_options: unoptimised), timeout: 300)
test('engine_program', executable('engine_program_test',
  'ansi_test.cpp', 'feed_test.cpp', 'scenarios_test.cpp', 'wire_test.cpp',
  dependencies: simulation, override_options: unoptimised),
  depends: tcaptain, timeout: 1800)
