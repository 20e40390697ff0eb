# The longest, so it starts first.
test('manual', executable('manual_test', 'installing_test.cpp', 'limits_test.cpp', 'pages_test.cpp',
  dependencies: test_support, override_options: unoptimised), depends: tcaptain, timeout: 1800, priority: 2)
