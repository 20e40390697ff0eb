test('decode', executable('decode_test', 'decode_test.cpp', 'import_test.cpp',
  dependencies: test_support, override_options: ['optimization=0']), depends: tcaptain, timeout: 600)
