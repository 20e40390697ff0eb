test('dictionaries', executable('dictionaries_test',
  'asn1_test.cpp', 'extends_test.cpp', 'program_test.cpp', 'tshark_test.cpp', 'versions_test.cpp', '../support/traffic.cpp',
  dependencies: [test_support, scenarios], override_options: unoptimised), depends: tcaptain, timeout: 300)
