test('promises', executable('promises_test', 'facts.cpp', 'promise.cpp', 'promises_test.cpp',
  dependencies: [test_support, capture], override_options: unoptimised), depends: tcaptain, timeout: 600)
