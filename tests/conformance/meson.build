test('conformance', executable('conformance_test',
  'cases_test.cpp', 'responder_test.cpp', 'suites_test.cpp', 'win_nodes_test.cpp',
  dependencies: simulation, override_options: unoptimised), timeout: 900, suite: 'unit')
test('conformance_program', executable('conformance_program_test', 'program_test.cpp',
  dependencies: test_support, override_options: unoptimised), depends: tcaptain, timeout: 900)
