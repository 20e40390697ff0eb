test('cli', executable('cli_test', 'cluster_test.cpp', 'commands_test.cpp', 'run_test.cpp', '../../cli/start_time.cpp',
  'requirements_test.cpp',
  dependencies: [simulation, report], override_options: unoptimised),
  depends: tcaptain, timeout: 900)
test('text', executable('text_test', 'captures_test.cpp', 'show_test.cpp', 'text_test.cpp', '../support/traffic.cpp',
  dependencies: [test_support, engine, control], override_options: unoptimised), depends: tcaptain, timeout: 900)
