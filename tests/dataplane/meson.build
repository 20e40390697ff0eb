test('dataplane', executable('dataplane_test',
  'sctp_wire_test.cpp', 'signalling_test.cpp', 'structures_test.cpp',
  dependencies: simulation, override_options: unoptimised), timeout: 600, suite: 'unit')
test('seeded', executable('seeded_test', 'seeded_test.cpp',
  dependencies: simulation, override_options: ['optimization=1']), timeout: 1200)
