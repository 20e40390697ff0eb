test('gateway',
  executable('gateway_test', 'program_test.cpp', 'relay_test.cpp', 'rules_test.cpp',
    dependencies: [simulation, gateway], override_options: unoptimised),
  depends: tcaptain, timeout: 600, suite: 'unit')
