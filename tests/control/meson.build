test('control', executable('control_test', 'site_test.cpp',
  dependencies: simulation, override_options: unoptimised), suite: 'unit')
