test('cli', executable('cli_test', 'commands_test.cpp', dependencies: test_support, override_options: unoptimised),
  depends: tcaptain, timeout: 600, is_parallel: false)
