test('win', executable('win_test', 'nodes_test.cpp', dependencies: simulation, override_options: unoptimised),
  timeout: 600, suite: 'unit')
