test('capture', executable('capture_test', 'read_test.cpp',
  dependencies: [test_support, capture], override_options: unoptimised), timeout: 300, suite: 'unit')
test('capture_program', executable('capture_program_test', 'decode_test.cpp', 'import_test.cpp',
  dependencies: test_support, override_options: unoptimised), depends: tcaptain, timeout: 600)
