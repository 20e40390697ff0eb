test('codec', executable('codec_test',
  'ansi_test.cpp', 'asn1c_test.cpp', 'ber_test.cpp', 'dictionary_test.cpp', 'forms_test.cpp',
  'signalling_test.cpp', 'tcap_test.cpp', 'text_test.cpp',
  dependencies: [test_support, scenarios], override_options: unoptimised), timeout: 300, suite: 'unit')
