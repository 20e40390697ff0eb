test('engine', executable('engine_test',
  'addresses_test.cpp', 'camel_test.cpp', 'decisions_test.cpp', 'journeys_test.cpp', 'language_test.cpp',
  'map_test.cpp', 'repacking_test.cpp', 'texts_test.cpp', 'tolerance_test.cpp',
  dependencies: simulation, override_options: unoptimised), timeout: 600, suite: 'unit')
test('allocation', executable('allocation_test', 'allocation_test.cpp',
  dependencies: simulation, override_options: unoptimised), timeout: 300)
test('engine_program', executable('engine_program_test',
  'addresses_wire_test.cpp',
  'ansi_test.cpp', 'captured_test.cpp', 'feed_test.cpp', 'scenarios_test.cpp', 'wire_test.cpp',
  dependencies: simulation, override_options: unoptimised),
  depends: tcaptain, timeout: 1800)
